package org.unmask.analysis.select;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.unmask.analysis.TableAnalysis;
import org.unmask.analysis.bathtub.BathtubAnalysis;
import org.unmask.analysis.equivalent.EquivalentAnalysis;
import org.unmask.analysis.fit.GroupedFit;
import org.unmask.analysis.fit.Outcome;
import org.unmask.analysis.fit.Summary;
import org.unmask.analysis.masked.MaskedAnalysis;
import org.unmask.analysis.result.Result;
import org.unmask.analysis.result.Section;
import org.unmask.analysis.srp.SrpAnalysis;
import org.unmask.analysis.table.Column;
import org.unmask.analysis.table.Fields;
import org.unmask.analysis.table.Group;
import org.unmask.analysis.table.OutputTable;
import org.unmask.analysis.table.Rows;
import org.unmask.analysis.table.Table;
import org.unmask.analysis.table.TableSpec;
import org.unmask.core.Execution;
import org.unmask.core.model.FittedModel;

/** Model Selector: which model do the data support, and does even that one fit? */
public record SelectorAnalysis(SelectorSettings settings) implements TableAnalysis {
    /** How one kind of table is checked and read, and what each of its groups is tried with. */
    private record Subject<D>(
            TableAnalysis fitting,
            BiFunction<Table, Execution, List<Group<D>>> reader,
            Function<D, Lineup<D>> lineup) {}

    private Subject<?> subject() {
        Measure criterion = settings.criterion();
        if (settings.candidates() instanceof Candidates.Srp srp) {
            var fitting = new SrpAnalysis(srp.base());
            return new Subject<>(fitting, fitting::read, data -> new SrpLineup(srp, criterion, data));
        }
        if (settings.candidates() instanceof Candidates.Masked masked) {
            var fitting = new MaskedAnalysis(masked.base());
            return new Subject<>(fitting, fitting::read, data -> new MaskedLineup(masked, criterion, data));
        }
        if (settings.candidates() instanceof Candidates.Equivalent equivalent) {
            var fitting = new EquivalentAnalysis(equivalent.base());
            return new Subject<>(fitting, fitting::read, data -> new EquivalentLineup(equivalent.base(), data));
        }
        var fitting = new BathtubAnalysis(((Candidates.Bathtub) settings.candidates()).base());
        return new Subject<>(fitting, fitting::read, data -> new BathtubLineup(fitting.settings(), data));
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
        List<FittedModel> models = outcomes.stream()
                .flatMap(outcome -> outcome.value().map(found -> found.model(outcome.group())).stream())
                .toList();
        List<Section> sections = outcomes.stream()
                .map(outcome -> outcome.section((found, heading) -> new Verdict<>(found).section(heading, remarks)))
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
