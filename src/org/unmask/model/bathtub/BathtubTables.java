package org.unmask.model.bathtub;

import org.unmask.table.TableSpec;

/** The tables of Bathtub EM. */
final class BathtubTables {
    /** The intensity, and the failures expected of one system since it was new, each with its limits. */
    static final TableSpec INTENSITY = TableSpec.grouped("intensity")
            .number(
                    "time",
                    "intensity",
                    "intensity_lower",
                    "intensity_upper",
                    "expected",
                    "expected_lower",
                    "expected_upper");

    /** The chance that a system of some age runs for some length of time without a failure. */
    static final TableSpec MISSION =
            TableSpec.grouped("mission").number("age", "length", "reliability", "lower", "upper", "expected");

    private BathtubTables() {}
}
