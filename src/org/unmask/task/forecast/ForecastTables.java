package org.unmask.task.forecast;

import java.util.List;
import org.unmask.table.TableSpec;

/** The tables of Reliability Forecast. Their names and columns are a contract with saved workflows. */
public final class ForecastTables {
    /** Failures within each period. */
    public static final TableSpec FORECAST =
            TableSpec.grouped("forecast").text("component").integer("period").number("expected", "lower", "upper");

    /** Failures from now to the end of each period, the spares that cover them, and their cost. */
    public static final TableSpec CUMULATIVE = TableSpec.grouped("cumulative")
            .text("component")
            .integer("period")
            .number("expected", "lower", "upper", "spares", "cost", "cost_lower", "cost_upper");

    /** For one unit of each row of the fleet: the chance of any failure within the horizon, and how many to expect. */
    public static final TableSpec RISK = TableSpec.grouped("risk")
            .text("system")
            .number("age")
            .integer("count")
            .number("probability", "expected");

    /** Cost rates are per unit of age. The age is missing where no planned replacement pays. */
    public static final TableSpec REPLACEMENT = TableSpec.grouped("replacement")
            .text("component")
            .number("age", "lower", "upper", "cost_rate", "run_to_failure_cost_rate", "saving")
            .text("notes");

    public static final List<TableSpec> OUTPUTS = List.of(FORECAST, CUMULATIVE, RISK, REPLACEMENT);

    private ForecastTables() {}
}
