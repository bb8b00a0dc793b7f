package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.UnitConfiguration;
import org.unmask.message.Text;
import org.unmask.result.Outcome;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.OutputTable;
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
        return Fields.find(FleetRoles.ALL, ColumnChoices.of(entered, FleetRoles.ALL), columns);
    }

    public Result run(List<FittedModel<?>> fitted, Table fleet, Execution execution) {
        return run(GroupModels.of(fitted), fleet, execution);
    }

    private <M extends Model> Result run(GroupModels<M> models, Table fleet, Execution execution) {
        var reader = new FleetReader<>(fleet, entered, models);
        List<Group<GroupFleet<M>>> groups = reader.read(execution.stage(0, 0.2));
        List<Outcome<GroupForecast<M>>> outcomes = Outcome.ofEach(
                groups,
                VERB,
                (group, part) -> forecast(models.forGroup(group.name()), group.data(), part),
                execution.stage(0.2, 1));
        List<String> notes = Stream.concat(
                        reader.notes().stream(),
                        models.notes(groups.stream().map(Group::name).toList()).stream())
                .toList();
        List<Section> sections = new ArrayList<>();
        if (outcomes.size() > 1) {
            sections.add(total(outcomes, notes));
        }
        for (Outcome<GroupForecast<M>> outcome : outcomes) {
            sections.add(outcome.section(
                    VERB, (forecast, heading) -> forecast.section(heading, outcomes.size() > 1 ? List.of() : notes)));
        }
        List<OutputTable> tables = outputs().stream()
                .map(spec -> new OutputTable(
                        spec,
                        Rows.concat(outcomes.stream().map(o -> rows(o, spec)).toList())))
                .toList();
        return new Result(
                "Reliability Forecast",
                tables,
                List.of(),
                sections,
                Provenance.of(entered).reading(fleet, reader.fields()));
    }

    /** Forecasts today's units together with the future shipments. */
    private <M extends Model> GroupForecast<M> forecast(
            FittedModel<M> model, GroupFleet<M> today, Execution execution) {
        List<Cohort<M>> cohorts = new ArrayList<>(today.cohorts());
        for (int delay = 0; delay < settings.shipments().size(); delay++) {
            long units = settings.shipments().get(delay);
            if (units > 0) {
                UnitConfiguration<M> configuration =
                        model.kind().forecasting().defaultConfiguration(model.estimate(), entered);
                cohorts.add(Cohort.of("(shipment " + (delay + 1) + ")", 0, units, delay, configuration));
            }
        }
        return new GroupForecast<>(
                settings, model, new GroupFleet<>(cohorts, today.observed(), today.notes()), execution);
    }

    private static <M extends Model> Rows rows(Outcome<GroupForecast<M>> outcome, TableSpec table) {
        return outcome.value()
                .map(forecast -> forecast.rows(table))
                .orElse(Rows.NONE)
                .behind(outcome.group());
    }

    private <M extends Model> Section total(List<Outcome<GroupForecast<M>>> outcomes, List<String> notes) {
        List<GroupForecast<M>> made =
                outcomes.stream().flatMap(outcome -> outcome.value().stream()).toList();
        String finding = "In all, expect %s failures %s, over %s%s."
                .formatted(
                        ForecastFindings.rounded(made.stream()
                                .mapToDouble(GroupForecast::expected)
                                .sum()),
                        ForecastFindings.span(settings.horizon()),
                        made.size() < outcomes.size() ? made.size() + " of the " : "",
                        Text.count(outcomes.size(), "group"));
        return new Section("", List.of(finding), List.of(), notes, List.of(), List.of());
    }
}
