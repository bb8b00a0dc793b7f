package org.unmask.task.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Summary;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Outcome;
import org.unmask.table.OutputTable;
import org.unmask.table.Role;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;

/**
 * Fits every group and joins the results. A group that cannot be fitted gets a summary row with the reason.
 *
 * @param model the summary's model name for such a row
 * @param fields the input's columns, so that guesses are told to the user
 */
public record GroupedFit(String title, List<TableSpec> outputs, String model, Fields fields) {
    public <D> Result run(List<Group<D>> groups, BiFunction<D, Execution, GroupFit> fitter, Execution execution) {
        List<Outcome<GroupFit>> outcomes = Outcome.ofEach(groups, fitter, execution);
        List<String> remarks = remarks(fields);
        List<FittedModel<?>> models = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        for (Outcome<GroupFit> outcome : outcomes) {
            outcome.value().ifPresent(fit -> {
                remarks.forEach(fit::note);
                models.add(fit.model(outcome.group()));
            });
            sections.add(outcome.section(GroupFit::section));
        }
        List<OutputTable> tables = outputs.stream()
                .map(spec -> new OutputTable(
                        spec,
                        Rows.concat(outcomes.stream().map(o -> rows(o, spec)).toList())))
                .toList();
        return new Result(title, tables, models, sections);
    }

    private Rows rows(Outcome<GroupFit> outcome, TableSpec table) {
        Rows ofFailure = table.equals(FitTables.SUMMARY)
                ? sink -> sink.add(Summary.cellsOfFailure(model, outcome.reason()))
                : Rows.NONE;
        return outcome.value().map(fit -> fit.rows(table)).orElse(ofFailure).behind(outcome.group());
    }

    /** What was assumed about the input's columns. */
    public static List<String> remarks(Fields fields) {
        List<String> remarks = new ArrayList<>(fields.guesses());
        if (!fields.get(Role.GROUP).isPresent()
                && fields.unused().stream()
                        .anyMatch(column -> Text.key(column.name()).equals(Role.GROUP.name()))) {
            remarks.add(
                    "All rows were fitted together. To fit each group by itself, choose " + Role.GROUP.setting() + ".");
        }
        return remarks;
    }
}
