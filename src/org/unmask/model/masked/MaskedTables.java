package org.unmask.model.masked;

import org.unmask.table.TableSpec;

/** The tables of Masked Series Fit. */
public final class MaskedTables {
    /** The likelihood-ratio test of equal Weibull shapes; empty unless a common shape is fitted. */
    public static final TableSpec SHAPE_TEST = TableSpec.grouped("shape_test")
            .number("log_likelihood_common", "log_likelihood_separate", "statistic")
            .integer("degrees_of_freedom")
            .number("p_value");

    private MaskedTables() {}
}
