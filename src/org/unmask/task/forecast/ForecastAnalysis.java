package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Cohort;
import org.unmask.message.Text;
import org.unmask.result.Outcome;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.OutputTable;
import org.unmask.table.Reading;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;

/** Reliability Forecast: how many failures to expect of a fleet, how many spares to hold, and when to replace. */
public final class ForecastAnalysis implements Analysis {
    private static final String VERB = "forecast";

    private final Settings entered;
    private final ForecastSettings settings;

    /** Takes what was entered for {@link ForecastSettings#ALL}. */
    public ForecastAnalysis(Settings entered) {
        this.entered = entered;
        this.settings = ForecastSettings.of(entered);
    }

    @Override
    public List<TableSpec> outputs() {
        return ForecastTables.OUTPUTS;
    }

    /** Finds the fleet's columns and checks their types, before any row or model is at hand. */
    public Fields check(List<Column> columns) {
        return FleetReader.check(entered, FleetReader.Use.AS_A_WHOLE, columns);
    }

    public Result run(List<FittedModel<?>> fitted, Table fleet, Execution execution) {
        return run(GroupModels.of(fitted), fleet, execution);
    }

    private <M extends Model> Result run(GroupModels<M> models, Table fleet, Execution execution) {
        List<Group<GroupFleet<M>>> groups =
                new FleetReader<>(fleet, entered, models, FleetReader.Use.AS_A_WHOLE).read(execution.stage(0, 0.2));
        Reading reading = models.withoutKnownDoubts(Reading.of(groups))
                .and(
                        List.of(),
                        ForecastSettings.ignoredUnits(entered, ForecastSettings.PERIOD, ForecastSettings.AGE_LIMIT));
        List<Outcome<Forecast<M>>> outcomes =
                Outcome.ofEach(groups, VERB, (group, part) -> forecast(models, group, part), execution.stage(0.2, 1));
        List<String> notes = models.notes(groups.stream().map(Group::name).toList());
        List<Section> sections = new ArrayList<>();
        outcomes.forEach(outcome -> sections.add(outcome.section(VERB, ForecastFindings::section)));
        if (outcomes.size() > 1) {
            sections.add(0, total(outcomes));
        }
        sections.set(0, sections.get(0).followedBy(new Section("", List.of(), List.of(), notes, List.of(), List.of())));
        BiFunction<Outcome<Forecast<M>>, TableSpec, Rows> rows = (outcome, table) -> outcome.value()
                .map(forecast -> ForecastTables.rows(forecast, table).behind(outcome.group()))
                .orElse(Rows.NONE);
        List<OutputTable> tables = Outcome.tables(outputs(), outcomes, rows);
        Provenance provenance = models.provenanceOf(entered, fleet, reading.fields());
        return new Result("Reliability Forecast", tables, List.of(), sections, provenance).withReading(reading);
    }

    /** Forecasts today's units together with the future shipments. */
    private <M extends Model> Forecast<M> forecast(
            GroupModels<M> models, Group<GroupFleet<M>> group, Execution execution) {
        FittedModel<M> model = models.forGroup(group.name());
        GroupFleet<M> today = group.data();
        List<Cohort<M>> cohorts = new ArrayList<>(today.cohorts());
        for (int delay = 0; delay < settings.shipments().size(); delay++) {
            long units = settings.shipments().get(delay);
            if (units > 0) {
                var configuration = model.kind().forecasting().defaultConfiguration(model.estimate(), entered);
                cohorts.addAll(today.coveredAlike(
                        Cohort.of("(shipment " + (delay + 1) + ")", 0, units, delay, configuration),
                        settings.horizon()));
            }
        }
        return Forecast.of(
                settings,
                model,
                new GroupFleet<>(cohorts, today.observed(), today.notes(), today.warnings()),
                execution);
    }

    private <M extends Model> Section total(List<Outcome<Forecast<M>>> outcomes) {
        DoubleSummaryStatistics expected = outcomes.stream()
                .flatMap(outcome -> outcome.value().stream())
                .mapToDouble(forecast -> forecast.total().overall().expected())
                .summaryStatistics();
        String span = ForecastFindings.span(settings.horizon());
        String some = expected.getCount() < outcomes.size() ? expected.getCount() + " of the " : "";
        String finding = "In all, expect " + ForecastFindings.rounded(expected.getSum()) + " failures " + span
                + ", over " + some + Text.count(outcomes.size(), "group") + ".";
        return new Section("", List.of(finding), List.of(), List.of(), List.of(), List.of());
    }
}
