package org.unmask.task.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.kind.ModelKind.OptionalMethod;
import org.unmask.kind.covariate.EffectTable;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Summary;
import org.unmask.result.Outcome;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Reading;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;

/** Fits one kind of model to each group of a table. A group that cannot be fitted gets a row with the reason. */
public final class FitAnalysis<D, M extends Model> implements TableAnalysis {
    private final ModelKind<D, M> kind;
    private final Settings settings;
    private final Fitter<D, M> fitter;
    private final FitSettings common;
    private final BayesSettings bayes;

    public FitAnalysis(ModelKind<D, M> kind, Settings settings) {
        this.kind = kind;
        this.settings = settings;
        this.fitter = kind.fitter(settings);
        this.common = FitSettings.of(settings);
        this.bayes = BayesSettings.of(settings);
        requireOffered(kind, common, bayes);
    }

    /** All that can be set when this kind is fitted. */
    public static List<Setting<?>> settings(ModelKind<?, ?> kind) {
        return Setting.join(
                kind.fitOffer().settings(),
                FitSettings.ALL,
                kind.has(OptionalMethod.BOOTSTRAP) ? List.of(FitSettings.REPLICATES) : List.of(),
                kind.has(OptionalMethod.BAYES) ? BayesSettings.ALL : List.of(),
                kind.tableSettings());
    }

    /** Refuses a method that the kind does not have. */
    public static void requireOffered(ModelKind<?, ?> kind, FitSettings common, BayesSettings bayes) {
        boolean hasMethod = kind.has(OptionalMethod.BAYES) || !bayes.isBayes();
        Require.that(hasMethod, BayesSettings.METHOD, "ml for " + kind.id() + " data", Require.id(bayes.method()));
        boolean hasInterval =
                kind.has(OptionalMethod.BOOTSTRAP) || !common.interval().isBootstrap();
        Require.that(hasInterval, FitSettings.INTERVAL, "wald or profile", Require.id(common.interval()));
    }

    @Override
    public List<TableSpec> outputs() {
        return Stream.of(
                        FitTables.COMMON,
                        kind.fitOffer().tables(),
                        kind.has(OptionalMethod.BAYES) ? FitTables.BAYES : List.<TableSpec>of(),
                        List.of(FitTables.OBSERVED, EffectTable.EFFECTS),
                        kind.laterTables())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Fields check(List<Column> columns) {
        return fitter.check(columns);
    }

    @Override
    public Result run(Table input, Execution execution) {
        List<Group<D>> groups = fitter.read(input, execution.stage(0, 0.2));
        Reading reading = Reading.of(groups);
        List<Outcome<GroupFit<M>>> outcomes = Outcome.ofEach(groups, this::fit, execution.stage(0.2, 1));
        Provenance provenance = Provenance.of(settings).reading(input, reading.fields());
        List<FittedModel<?>> models = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        for (Outcome<GroupFit<M>> outcome : outcomes) {
            outcome.value().ifPresent(fit -> {
                models.add(FittedModel.of(kind, outcome.group(), fit.summary().model(), fit, provenance));
            });
            sections.add(outcome.section(GroupFit::section));
        }
        return new Result(kind.title(), Outcome.tables(outputs(), outcomes, this::rows), models, sections, provenance)
                .withReading(reading);
    }

    /** Everything about one group. */
    public GroupFit<M> fit(D data, Execution execution) {
        GroupFit<M> group = Inference.describe(fitter, data, common, bayes, execution);
        if (!common.fixed().isEmpty()) {
            new FixedValueCheck<>(kind.fitter(settings.with(FixedValues.FIX, "")), common)
                    .addTo(group, data, execution.quiet());
        }
        return group;
    }

    private Rows rows(Outcome<GroupFit<M>> outcome, TableSpec table) {
        Rows ofFailure = table.equals(FitTables.SUMMARY)
                ? sink -> sink.add(Summary.cellsOfFailure(fitter.modelName(), outcome.reason()))
                : Rows.NONE;
        return outcome.value().map(fit -> fit.rows(table)).orElse(ofFailure).behind(outcome.group());
    }
}
