package org.unmask.task.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Model;
import org.unmask.inference.ParameterName;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.kind.ModelKind.OptionalMethod;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Outcome;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Reading;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.FixedValueCheck;

/** Model Selector: which model do the data support, and does even that one fit? */
public final class SelectorAnalysis<D, M extends Model> implements TableAnalysis {
    private final ModelKind<D, M> kind;
    private final Settings settings;
    private final Settings forFits;
    private final Fitter<D, M> reader;
    private final SelectionSettings selection;

    public SelectorAnalysis(ModelKind<D, M> kind, Settings settings) {
        this.kind = kind;
        this.settings = settings;
        this.selection = SelectionSettings.of(kind, settings);
        this.forFits = SelectionSettings.forFits(selection.criterion(), settings);
        this.reader = kind.fitter(forFits);
        if (hasFamilies()) {
            requireFixedInSomeFamily();
        }
    }

    private boolean hasFamilies() {
        return kind.selectionOffer().settings().contains(FamilySettings.DISTRIBUTIONS);
    }

    /** Each candidate passes over the values that it has no parameter for, so a misspelt one would go unnoticed. */
    private void requireFixedInSomeFamily() {
        List<String> known = settings.get(FamilySettings.DISTRIBUTIONS).stream()
                .flatMap(family -> family.parameterNames().stream())
                .distinct()
                .toList();
        for (FixedValues.Held held : settings.get(FixedValues.FIX).all()) {
            ParameterName name = held.name();
            boolean isIndexed = name.parameter().endsWith("]");
            if (!isIndexed && known.stream().noneMatch(parameter -> name.covers(name.component(), parameter))) {
                throw new InputException(
                        Text.quoted(name.toString()) + " is fixed, but no candidate has such a parameter.",
                        "They have %s; correct the value (%s), or choose other families (%s)."
                                .formatted(
                                        Text.quotedList(known),
                                        FixedValues.FIX.option(),
                                        FamilySettings.DISTRIBUTIONS.option()));
            }
        }
    }

    /** All that can be set when this kind's candidates are compared. */
    public static List<Setting<?>> settings(ModelKind<?, ?> kind) {
        List<Setting<?>> own = List.of(SelectionSettings.CRITERION, SelectionSettings.REPLICATES);
        List<Setting<?>> bayes = kind.has(OptionalMethod.BAYES) ? BayesSettings.ALL : List.of();
        return Setting.join(kind.selectionOffer().settings(), own, FitSettings.ALL, bayes, kind.tableSettings());
    }

    @Override
    public List<TableSpec> outputs() {
        return SelectorTables.OUTPUTS;
    }

    @Override
    public Fields check(List<Column> columns) {
        return reader.check(columns);
    }

    @Override
    public Result run(Table input, Execution execution) {
        var groups = reader.read(input, execution.stage(0, 0.05));
        List<Outcome<Selection<D, M>>> outcomes = Outcome.ofEach(groups, this::select, execution.stage(0.05, 1));
        Reading reading = Reading.of(groups);
        Provenance provenance = Provenance.of(settings).reading(input, reading.fields());
        List<FittedModel<?>> models = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        for (Outcome<Selection<D, M>> outcome : outcomes) {
            outcome.value().ifPresent(found -> {
                var model = FittedModel.of(
                        kind, outcome.group(), found.ranking.winner().name(), found.best, provenance);
                models.add(model.withWarnings(found.findings().warningsOfWinner()));
            });
            sections.add(outcome.section((found, heading) -> found.findings().section(heading)));
        }
        return new Result(
                        "Model Selector", Outcome.tables(outputs(), outcomes, this::rows), models, sections, provenance)
                .withReading(reading)
                .worded(SelectionSettings::reworded);
    }

    private Selection<D, M> select(D data, Execution execution) {
        var found = new Selection<>(
                kind.candidates(forFits, selection.criterion(), data), () -> further(data), selection, execution);
        if (!selection.fit().fixed().isEmpty()) {
            withNothingFixed(found.ranking.winner().name(), data)
                    .ifPresent(free ->
                            new FixedValueCheck<>(free, selection.fit()).addTo(found.best, data, execution.quiet()));
        }
        return found;
    }

    /** Empty for a candidate that is not listed, but was found by a search. */
    private Optional<Fitter<D, M>> withNothingFixed(String name, D data) {
        Settings free = forFits.with(FixedValues.FIX, "");
        Settings widest = FamilySettings.withAllFamilies(free)
                .filter(all -> hasFamilies())
                .orElse(free);
        return kind.candidates(widest, selection.criterion(), data).candidates().stream()
                .filter(candidate -> candidate.name().equals(name))
                .map(CandidateModel::fitter)
                .findFirst();
    }

    /** The candidates with every family, where the kind has a choice of families and the user has not made it. */
    private Optional<CandidateModels<D, M>> further(D data) {
        return FamilySettings.withAllFamilies(forFits)
                .filter(all -> hasFamilies())
                .map(all -> kind.candidates(all, selection.criterion(), data));
    }

    /** A group that could not be fitted at all gets one row of the ranking, with the reason. */
    private Rows rows(Outcome<Selection<D, M>> outcome, TableSpec table) {
        if (outcome.value().isPresent()) {
            return outcome.value().get().rows(table, outcome.group());
        }
        Object[] row = Ranking.unrankedRow(
                outcome.group(), Summary.cellsOfFailure("", outcome.reason()), selection.criterion());
        return table.equals(SelectorTables.RANKING) ? sink -> sink.add(row) : Rows.NONE;
    }
}
