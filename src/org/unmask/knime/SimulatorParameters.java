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
import org.unmask.kind.FittedModel;
import org.unmask.knime.base.InputSpecs;
import org.unmask.knime.base.Inputs;
import org.unmask.knime.dialog.BayesFields;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.DesignFields;
import org.unmask.knime.dialog.FormulaFields;
import org.unmask.knime.dialog.Kinds;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.StudyFields;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.simulate.Kind;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.task.simulate.SimulateSettings;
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
    String kind = Require.id(SimulateSettings.DEFAULTS.kind());

    FormulaFields model = new FormulaFields();

    DesignFields design = new DesignFields();

    @Widget(title = "Run a study", description = """
            Instead of one data set, simulates and fits many, and reports how near the estimates come to the truth and
            how often their limits enclose it. This tells how much data you need.""")
    @Layout(Sections.Study.class)
    @ValueReference(Study.class)
    boolean study;

    @Effect(predicate = IsStudy.class, type = Effect.EffectType.SHOW)
    StudyFields scenarios = new StudyFields();

    @Effect(predicate = IsStudy.class, type = Effect.EffectType.SHOW)
    BayesFields bayes = new BayesFields();

    // Text, because a dialog's number field cannot hold the 19 digits of a study's seeds.
    @Widget(title = "Seed", description = """
                            A whole number that starts all random numbers. One from a study's estimates gives that
                            data set again.""")
    @Layout(Sections.Estimation.class)
    String seed = Long.toString(SimulateSettings.DEFAULTS.seed());

    @Widget(
            title = "Add the hidden truth",
            description = "Adds columns for what real records hide: each failure's socket, cause or phase.")
    @Layout(Sections.Output.class)
    @Effect(predicate = IsStudy.class, type = Effect.EffectType.HIDE)
    boolean truth = SimulateSettings.DEFAULTS.truth();

    @Override
    public Plan plan(InputSpecs inputs) {
        SimulateSettings simulation = simulation(inputs.isConnected(MODEL));
        if (study) {
            study(simulation).check();
        } else {
            new SimulateAnalysis(simulation).check();
        }
        return new Plan(outputs(simulation), List.of());
    }

    @Override
    public Result run(Inputs inputs, Execution execution) {
        SimulateSettings simulation = simulation(inputs.models(MODEL).isPresent());
        List<FittedModel<?>> fitted = inputs.models(MODEL).orElse(List.of());
        Result result = study
                ? study(simulation).run(fitted, execution)
                : new SimulateAnalysis(simulation).run(fitted, execution);
        List<OutputTable> tables = outputs(simulation).stream()
                .map(spec -> result.tables().stream()
                        .filter(table -> table.name().equals(spec.name()))
                        .findAny()
                        .orElse(new OutputTable(spec, Rows.NONE)))
                .toList();
        return new Result(result.title(), tables, result.models(), result.sections());
    }

    private SimulateSettings simulation(boolean fitted) {
        Kind chosen = Require.oneOf(Kind.class, kind, "the kind of data");
        return new SimulateSettings(
                chosen, model.toSource(chosen, fitted), design.toDesign(chosen), truth, parseSeed());
    }

    private long parseSeed() {
        try {
            return Long.parseLong(seed.strip());
        } catch (NumberFormatException fault) {
            throw new InputException(
                    Text.quoted(seed) + " is not valid for the seed (--seed).", "It must be a whole number.");
        }
    }

    private StudyAnalysis study(SimulateSettings simulation) {
        return new StudyAnalysis(simulation, study ? scenarios.toSettings(bayes.toSettings()) : StudySettings.DEFAULTS);
    }

    private List<TableSpec> outputs(SimulateSettings simulation) {
        return Stream.concat(new SimulateAnalysis(simulation).outputs().stream(), study(simulation).outputs().stream())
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
