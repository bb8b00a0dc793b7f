package org.unmask.task.forecast;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The forecast of one group, and its rows of the output tables. */
final class GroupForecast<M extends Model> {
    /** The most components times periods, since each pair is held in memory for every draw of the parameters. */
    private static final int MOST_CELLS = 20_000;

    private static final double MOST_FAILURES = 1e14;

    private final ForecastSettings settings;
    private final FittedModel<M> model;
    private final GroupFleet<M> fleet;
    private final Horizon horizon;
    private final List<String> components;
    private final Forecast forecast;
    private final ReplacementAdvice<M> advice;

    GroupForecast(ForecastSettings settings, FittedModel<M> model, GroupFleet<M> fleet, Execution execution) {
        this.settings = settings;
        this.model = model;
        this.fleet = fleet;
        this.horizon = settings.horizon();
        Stream<String> names = model.kind().forecasting().componentNames(model.estimate()).stream();
        this.components = Stream.concat(names, Stream.of(FitTables.SYSTEM)).toList();
        if (components.size() * horizon.periods() > MOST_CELLS) {
            throw new InputException(
                    "%s are too many for %s."
                            .formatted(
                                    Text.count(horizon.periods(), "period"),
                                    Text.count(components.size() - 1, "component")),
                    "Set " + ForecastSettings.PERIODS + " to at most " + MOST_CELLS / components.size() + ".");
        }
        this.forecast = Forecast.of(model, fleet.cohorts(), settings, execution);
        if (!(forecast.total().overall().expected() < MOST_FAILURES)) {
            throw new InputException(
                    "The model expects more than " + Text.number(MOST_FAILURES) + " failures.",
                    "Check that the ages and " + ForecastSettings.PERIOD + " are in the model's unit of age.");
        }
        this.advice = new ReplacementAdvice<>(settings, model, execution);
    }

    double expected() {
        return forecast.total().overall().expected();
    }

    /** This group's rows of a table, without their group cell. */
    Rows rows(TableSpec table) {
        if (table.equals(ForecastTables.RISK)) {
            return this::writeRisks;
        }
        if (table.equals(ForecastTables.REPLACEMENT)) {
            return advice.rows();
        }
        return sink -> {
            for (int i = 0; i < components.size(); i++) {
                for (int period = 0; period < horizon.periods(); period++) {
                    sink.add(table.equals(ForecastTables.FORECAST) ? within(i, period) : cumulative(i, period));
                }
            }
        };
    }

    private Object[] within(int component, int period) {
        CountPrediction p = forecast.series().get(component).within().get(period);
        return new Object[] {components.get(component), period + 1, p.expected(), p.lower(), p.upper()};
    }

    private Object[] cumulative(int component, int period) {
        CountPrediction p = forecast.series().get(component).cumulative().get(period);
        double cost = settings.failureCost().orElse(Double.NaN);
        return new Object[] {
            components.get(component),
            period + 1,
            p.expected(),
            p.lower(),
            p.upper(),
            p.spares(),
            cost * p.expected(),
            cost * p.lower(),
            cost * p.upper()
        };
    }

    private void writeRisks(Rows.Sink sink) {
        for (int i = 0; i < fleet.cohorts().size(); i++) {
            Cohort<M> cohort = fleet.cohorts().get(i);
            UnitRisk risk = forecast.risks().apply(i);
            sink.add(cohort.name(), cohort.age(), cohort.count(), risk.probability(), risk.expected());
        }
    }

    Section section(String heading, List<String> moreNotes) {
        var findings = new ForecastFindings<>(settings, model, fleet, forecast, components);
        var figures = new ForecastFigures(settings, forecast, components);
        return new Section(
                heading,
                join(findings.findings(), advice.findings()),
                join(findings.warnings(), advice.warnings()),
                join(join(findings.notes(), advice.notes()), moreNotes),
                join(figures.tables(), advice.tables()),
                figures.figures());
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
