package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.Risk;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.forecast.ForecastSettings.Outlook;

/** The forecast of one group, and its rows of the output tables. */
final class GroupForecast {
    /** Of components and periods together; each is held for every draw of the parameters. */
    private static final int MOST_CELLS = 20_000;

    private static final double MOST_FAILURES = 1e14;

    private final ForecastSettings settings;
    private final FittedModel<?> model;
    private final Fleet fleet;
    private final Horizon horizon;
    private final List<String> components;
    private final Forecast forecast;
    private final ReplacementAdvice advice;

    GroupForecast(ForecastSettings settings, FittedModel<?> model, Fleet today, Execution execution) {
        Outlook outlook = settings.outlook();
        this.settings = settings;
        this.model = model;
        this.fleet = withShipments(today);
        this.horizon = new Horizon(
                outlook.period(), outlook.periods(), outlook.ageLimit().orElse(Double.POSITIVE_INFINITY));
        Stream<String> names = model.estimate() instanceof ComponentModel parts
                ? parts.components().stream().map(Component::name)
                : Stream.empty();
        this.components = Stream.concat(names, Stream.of(FitTables.SYSTEM)).toList();
        if (components.size() * outlook.periods() > MOST_CELLS) {
            throw new InputException(
                    "%s are too many for %s."
                            .formatted(
                                    Text.count(outlook.periods(), "period"),
                                    Text.count(components.size() - 1, "component")),
                    "Set the number of periods (--periods) to at most " + MOST_CELLS / components.size() + ".");
        }
        var levels = new Prediction.Levels(settings.confidence(), settings.serviceLevel());
        this.forecast = Forecast.of(model, fleet.cohorts(), horizon, levels, settings.seed(), execution);
        if (!(forecast.total().overall().expected() < MOST_FAILURES)) {
            throw new InputException(
                    "The model expects more than " + Text.number(MOST_FAILURES) + " failures.",
                    "Check that the ages and the length of a period (--period) are in the model's unit of age.");
        }
        this.advice = new ReplacementAdvice(settings, model, execution);
    }

    private Fleet withShipments(Fleet today) {
        List<Long> shipments = settings.outlook().shipments();
        List<Cohort> cohorts = new ArrayList<>(today.cohorts());
        for (int delay = 0; delay < shipments.size(); delay++) {
            if (shipments.get(delay) > 0) {
                cohorts.add(Cohort.of(
                        "(shipment " + (delay + 1) + ")",
                        0,
                        shipments.get(delay),
                        delay,
                        Builds.usual(model.estimate(), settings.fleet().sockets())));
            }
        }
        return new Fleet(cohorts, today.observed(), today.notes());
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
        Prediction p = forecast.series().get(component).within().get(period);
        return new Object[] {components.get(component), period + 1, p.expected(), p.lower(), p.upper()};
    }

    private Object[] cumulative(int component, int period) {
        Prediction p = forecast.series().get(component).cumulative().get(period);
        double cost = settings.costs().failure().orElse(Double.NaN);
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
            Cohort cohort = fleet.cohorts().get(i);
            Risk risk = forecast.risks().apply(i);
            sink.add(cohort.name(), cohort.age(), cohort.count(), risk.probability(), risk.expected());
        }
    }

    Section section(String heading, List<String> moreNotes) {
        var findings = new ForecastFindings(settings, model, fleet, horizon, forecast, components);
        var exhibits = new ForecastFigures(settings, forecast, components);
        return new Section(
                heading,
                join(findings.findings(), advice.findings()),
                join(findings.warnings(), advice.warnings()),
                join(join(findings.notes(), advice.notes()), moreNotes),
                join(exhibits.tables(), advice.exhibits()),
                exhibits.figures());
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
