package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Outcome;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;

/** Reliability Forecast: how many failures to expect of a fleet, how many spares to hold, and when to replace. */
public record ForecastAnalysis(ForecastSettings settings) implements Analysis {
    private static final String VERB = "forecast";

    @Override
    public List<TableSpec> outputs() {
        return ForecastTables.OUTPUTS;
    }

    /** Finds the fleet's columns and checks their types, before any row or model is at hand. */
    public Fields check(List<Column> columns) {
        return FleetTable.fields(settings.fleet().columns(), columns);
    }

    public Result run(List<FittedModel<?>> fitted, Table fleet, Execution execution) {
        var models = new GroupModels(fitted);
        var table = new FleetTable(fleet, settings.fleet(), models);
        List<Group<Fleet>> groups = table.read(execution.stage(0, 0.2));
        List<Outcome<GroupForecast>> outcomes = Outcome.ofEach(
                groups,
                VERB,
                (group, part) -> new GroupForecast(settings, models.of(group.name()), group.data(), part),
                execution.stage(0.2, 1));
        List<String> notes = Stream.concat(
                        table.notes().stream(),
                        models.notes(groups.stream().map(Group::name).toList()).stream())
                .toList();
        List<Section> sections = new ArrayList<>();
        if (outcomes.size() > 1) {
            sections.add(total(outcomes, notes));
        }
        for (Outcome<GroupForecast> outcome : outcomes) {
            sections.add(outcome.section(
                    VERB, (forecast, heading) -> forecast.section(heading, outcomes.size() > 1 ? List.of() : notes)));
        }
        List<OutputTable> tables = outputs().stream()
                .map(spec -> new OutputTable(
                        spec,
                        Rows.concat(outcomes.stream().map(o -> rows(o, spec)).toList())))
                .toList();
        return new Result("Reliability Forecast", tables, List.of(), sections);
    }

    private static Rows rows(Outcome<GroupForecast> outcome, TableSpec table) {
        return outcome.value()
                .map(forecast -> forecast.rows(table))
                .orElse(Rows.NONE)
                .behind(outcome.group());
    }

    private Section total(List<Outcome<GroupForecast>> outcomes, List<String> notes) {
        List<GroupForecast> made =
                outcomes.stream().flatMap(outcome -> outcome.value().stream()).toList();
        String finding = "In all, expect %s failures %s, over %s%s."
                .formatted(
                        ForecastFindings.rounded(made.stream()
                                .mapToDouble(GroupForecast::expected)
                                .sum()),
                        ForecastFindings.span(settings.outlook()),
                        made.size() < outcomes.size() ? made.size() + " of the " : "",
                        Text.count(outcomes.size(), "group"));
        return new Section("", List.of(finding), List.of(), notes, List.of(), List.of());
    }
}
