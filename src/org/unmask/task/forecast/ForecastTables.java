package org.unmask.task.forecast;

import java.util.List;
import java.util.function.Function;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The tables of Reliability Forecast. Their names and columns are a contract with saved workflows. */
final class ForecastTables {
    /** Failures within each period. */
    private static final TableSpec FORECAST =
            TableSpec.grouped("forecast").text("component").integer("period").number("expected", "lower", "upper");

    /** Failures from now to the end of each period, the spares that cover them, and their cost. */
    private static final TableSpec CUMULATIVE = TableSpec.grouped("cumulative")
            .text("component")
            .integer("period")
            .number("expected", "lower", "upper", "spares", "cost", "cost_lower", "cost_upper");

    /** For one unit of each row of the fleet: the chance of any failure within the horizon, and how many to expect. */
    private static final TableSpec RISK = TableSpec.grouped("risk")
            .text("system")
            .number("age")
            .integer("count")
            .number("probability", "expected");

    /** Cost rates are per unit of age. The age is missing where no planned replacement pays. */
    static final TableSpec REPLACEMENT = TableSpec.grouped("replacement")
            .text("component")
            .number("age", "lower", "upper", "cost_rate", "run_to_failure_cost_rate", "saving")
            .text("notes");

    static final List<TableSpec> OUTPUTS = List.of(FORECAST, CUMULATIVE, RISK, REPLACEMENT);

    private ForecastTables() {}

    /** One group's rows of a table, without their group cell. */
    static Rows rows(Forecast<?> forecast, TableSpec table) {
        if (table.equals(RISK)) {
            return sink -> writeRisks(forecast, sink);
        }
        if (table.equals(REPLACEMENT)) {
            return forecast.advice().rows();
        }
        double cost = forecast.settings().failureCost();
        Function<ForecastSeries, Rows> rows = series ->
                (table.equals(FORECAST) ? within(series) : cumulative(series, cost)).behind(series.component());
        return Rows.concat(forecast.series().stream().map(rows).toList());
    }

    private static Rows within(ForecastSeries series) {
        return sink -> {
            int period = 0;
            for (CountPrediction count : series.within()) {
                sink.add(++period, count.expected(), count.lower(), count.upper());
            }
        };
    }

    private static Rows cumulative(ForecastSeries series, double cost) {
        return sink -> {
            int period = 0;
            for (CountPrediction count : series.cumulative()) {
                double expected = count.expected();
                double lower = count.lower();
                double upper = count.upper();
                sink.add(++period, expected, lower, upper, count.spares(), cost * expected, cost * lower, cost * upper);
            }
        };
    }

    private static void writeRisks(Forecast<?> forecast, Rows.Sink sink) {
        int place = 0;
        for (Cohort<?> cohort : forecast.fleet().cohorts()) {
            UnitRisk risk = forecast.process().risk(place++);
            sink.add(
                    cohort.name().isEmpty() ? Long.toString(cohort.row()) : cohort.name(),
                    cohort.age(),
                    cohort.count(),
                    risk.probability(),
                    risk.expected());
        }
    }
}
