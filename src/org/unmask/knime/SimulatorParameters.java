package org.unmask.knime;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.execution.Execution;
import org.unmask.kind.ModelKind;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.base.InputSpecs;
import org.unmask.knime.base.Inputs;
import org.unmask.knime.dialog.BayesFields;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.DesignFields;
import org.unmask.knime.dialog.FormulaFields;
import org.unmask.knime.dialog.Kinds;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.StudyFields;
import org.unmask.model.ModelKinds;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.task.study.StudyAnalysis;
import org.unmask.task.study.StudySettings;

/** The dialog of the Simulator. Its three tables keep their ports in both modes; those of the other mode are empty. */
@LoadDefaultsForAbsentFields
final class SimulatorParameters extends CommonParameters {
    private static final int MODEL = 0;

    @Widget(title = "Simulate", description = Kinds.HELP)
    @Layout(Sections.Kind.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kinds.Chosen.class)
    String kind = ModelKinds.MASKED.id();

    FormulaFields model = new FormulaFields();

    DesignFields design = new DesignFields();

    @Widget(title = "Run a study", description = """
            Instead of one data set, simulates and fits many, and reports how near the estimates come to the truth and
            how often their limits enclose it. This tells how much data you need.""")
    @Layout(Sections.Study.class)
    @ValueReference(Study.class)
    boolean study = StudySettings.STUDY.defaultValue();

    @Effect(predicate = IsStudy.class, type = Effect.EffectType.SHOW)
    StudyFields scenarios = new StudyFields();

    @Effect(predicate = IsStudy.class, type = Effect.EffectType.SHOW)
    BayesFields bayes = new BayesFields();

    // Text, because a dialog's number field cannot hold the 19 digits of a study's seeds.
    @Widget(title = "Seed", description = """
            A whole number that starts all random numbers. One from a study's estimates gives that
            data set again.""")
    @Layout(Sections.Estimation.class)
    String seed = CommonSettings.SEED.defaultText();

    @Widget(title = "Add the hidden truth", description = """
            Adds columns for what real records hide: each failure's socket, cause or phase.""")
    @Layout(Sections.Output.class)
    @Effect(predicate = IsStudy.class, type = Effect.EffectType.HIDE)
    boolean truth = SimulateAnalysis.TRUTH.defaultValue();

    @Override
    public Plan plan(InputSpecs inputs) {
        if (!inputs.isConnected(MODEL)) {
            Runnable check = study ? studyAnalysis()::check : simulation()::check;
            check.run();
        }
        return new Plan(outputs(), List.of());
    }

    @Override
    public Result run(Inputs inputs, Execution execution) {
        Result result = study
                ? studyAnalysis().run(inputs.models(MODEL), execution)
                : simulation().run(inputs.models(MODEL), execution);
        List<OutputTable> tables = outputs().stream()
                .map(spec -> result.tables().stream()
                        .filter(table -> table.name().equals(spec.name()))
                        .findAny()
                        .orElse(new OutputTable(spec, Rows.NONE)))
                .toList();
        return new Result(result.title(), tables, result.models(), result.sections(), result.provenance());
    }

    /** Only the fields of the chosen kind are read, so what is left in the others has no effect. */
    private SimulateAnalysis simulation() {
        ModelKind<?, ?> chosen = Kinds.parse(kind);
        return new SimulateAnalysis(chosen, DialogFields.read(SimulateAnalysis.settings(chosen), this, model, design));
    }

    /** Unless a study is run its fields are hidden, and its empty tables have the default columns. */
    private StudyAnalysis studyAnalysis() {
        ModelKind<?, ?> chosen = Kinds.parse(kind);
        return study
                ? new StudyAnalysis(
                        chosen,
                        DialogFields.read(StudyAnalysis.settings(chosen), this, model, design, scenarios, bayes))
                : new StudyAnalysis(chosen, Settings.DEFAULTS);
    }

    private List<TableSpec> outputs() {
        return Stream.concat(simulation().outputs().stream(), studyAnalysis().outputs().stream())
                .toList();
    }

    private interface Study extends ParameterReference<Boolean> {}

    private static final class IsStudy implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getBoolean(Study.class).isTrue();
        }
    }
}
