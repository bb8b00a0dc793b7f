package org.unmask.kind.fit;

import java.util.List;
import org.unmask.table.TableSpec;

/** The tables that every fit gives. Their names and columns are a contract with saved workflows. */
public final class FitTables {
    /** The component of rows about the whole system. */
    public static final String SYSTEM = "(system)";

    /** The component of rows in a model that has no components. */
    public static final String NO_COMPONENT = "";

    public static final TableSpec PARAMETERS = TableSpec.grouped("parameters")
            .text("component", "parameter")
            .number("estimate", "std_error", "lower", "upper");

    public static final TableSpec RELIABILITY = TableSpec.grouped("reliability")
            .text("component")
            .number("time", "reliability", "lower", "upper", "hazard");

    public static final TableSpec SUMMARY = TableSpec.grouped("summary")
            .text("model", "method")
            .integer("systems", "failures", "parameters")
            .number("log_likelihood", "mc_error", "aic", "aicc", "bic", "hqic", "caic", "lpml")
            .bool("converged")
            .integer("iterations")
            .text("notes");

    /** Where the input names no systems, {@code system} is the number of the input row. */
    public static final TableSpec ATTRIBUTION = TableSpec.grouped("attribution")
            .text("system")
            .number("time")
            .integer("count")
            .text("explanation")
            .number("probability");

    public static final List<TableSpec> COMMON = List.of(PARAMETERS, RELIABILITY, SUMMARY, ATTRIBUTION);

    private FitTables() {}
}
