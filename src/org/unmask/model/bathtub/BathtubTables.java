package org.unmask.model.bathtub;

import static org.unmask.table.Column.number;

import org.unmask.table.TableSpec;

/** The tables of Bathtub EM. */
public final class BathtubTables {
    /** The intensity, and the failures expected of one system since it was new, each with its limits. */
    public static final TableSpec INTENSITY = TableSpec.grouped(
            "intensity",
            number("time"),
            number("intensity"),
            number("intensity_lower"),
            number("intensity_upper"),
            number("expected"),
            number("expected_lower"),
            number("expected_upper"));

    /** The chance that a system of some age runs for some length of time without a failure. */
    public static final TableSpec MISSION = TableSpec.grouped(
            "mission",
            number("age"),
            number("length"),
            number("reliability"),
            number("lower"),
            number("upper"),
            number("expected"));

    private BathtubTables() {}
}
