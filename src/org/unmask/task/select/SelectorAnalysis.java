package org.unmask.task.select;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.model.bathtub.BathtubAnalysis;
import org.unmask.model.bathtub.BathtubCandidates;
import org.unmask.model.equivalent.EquivalentAnalysis;
import org.unmask.model.equivalent.EquivalentCandidates;
import org.unmask.model.masked.MaskedAnalysis;
import org.unmask.model.masked.MaskedCandidates;
import org.unmask.model.srp.SrpAnalysis;
import org.unmask.model.srp.SrpCandidates;
import org.unmask.result.Section;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Outcome;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.GroupedFit;

/** Model Selector: which model do the data support, and does even that one fit? */
public record SelectorAnalysis(SelectorSettings settings) implements TableAnalysis {
    /** How one kind of table is checked and read, and what each of its groups is tried with. */
    private record Subject<D>(
            TableAnalysis fitting,
            BiFunction<Table, Execution, List<Group<D>>> reader,
            Function<D, CandidateModels<D>> lineup) {}

    private Subject<?> subject() {
        RankingCriterion criterion = settings.criterion();
        if (settings.candidates() instanceof Candidates.Srp srp) {
            var fitting = new SrpAnalysis(srp.base());
            return new Subject<>(fitting, fitting::read, data -> new SrpCandidates(srp, criterion, data));
        }
        if (settings.candidates() instanceof Candidates.Masked masked) {
            var fitting = new MaskedAnalysis(masked.base());
            return new Subject<>(fitting, fitting::read, data -> new MaskedCandidates(masked, criterion, data));
        }
        if (settings.candidates() instanceof Candidates.Equivalent equivalent) {
            var fitting = new EquivalentAnalysis(equivalent.base());
            return new Subject<>(fitting, fitting::read, data -> new EquivalentCandidates(equivalent.base(), data));
        }
        var fitting = new BathtubAnalysis(((Candidates.Bathtub) settings.candidates()).base());
        return new Subject<>(fitting, fitting::read, data -> new BathtubCandidates(fitting.settings(), data));
    }

    @Override
    public List<TableSpec> outputs() {
        return SelectorTables.OUTPUTS;
    }

    @Override
    public Fields check(List<Column> columns) {
        return subject().fitting.check(columns);
    }

    @Override
    public Result run(Table input, Execution execution) {
        return run(subject(), input, execution);
    }

    private <D> Result run(Subject<D> subject, Table input, Execution execution) {
        List<String> remarks = GroupedFit.remarks(check(input.columns()));
        List<Outcome<Selection<D>>> outcomes = Outcome.ofEach(
                subject.reader.apply(input, execution.stage(0, 0.05)),
                (data, part) -> Selection.of(subject.lineup.apply(data), settings, part),
                execution.stage(0.05, 1));
        List<OutputTable> tables = outputs().stream()
                .map(spec -> new OutputTable(
                        spec,
                        Rows.concat(outcomes.stream().map(o -> rows(o, spec)).toList())))
                .toList();
        List<FittedModel<?>> models = outcomes.stream()
                .<FittedModel<?>>flatMap(outcome -> outcome.value().map(found -> found.model(outcome.group())).stream())
                .toList();
        List<Section> sections = outcomes.stream()
                .map(outcome ->
                        outcome.section((found, heading) -> new SelectionFindings<>(found).section(heading, remarks)))
                .toList();
        return new Result("Model Selector", tables, models, sections);
    }

    /** A group that could not be fitted at all gets one row of the ranking, with the reason. */
    private <D> Rows rows(Outcome<Selection<D>> outcome, TableSpec table) {
        Rows ofFailure = table.equals(SelectorTables.RANKING)
                ? sink -> sink.add(Ranking.unrankedRow(
                        outcome.group(), Summary.cellsOfFailure("", outcome.reason()), settings.criterion()))
                : Rows.NONE;
        return outcome.value().map(found -> found.rows(table, outcome.group())).orElse(ofFailure);
    }
}
