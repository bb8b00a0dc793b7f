package org.unmask.knime;

import java.util.List;
import java.util.Optional;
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
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.base.ModelPortSpec;
import org.unmask.knime.dialog.BayesFields;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.FamilyChoices;
import org.unmask.knime.dialog.FormulaFields;
import org.unmask.knime.dialog.Kinds;
import org.unmask.knime.dialog.Sections;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.model.equivalent.EquivalentSimulation;
import org.unmask.model.masked.DiagnosedFailures;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Settings;
import org.unmask.table.CovariateColumn;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.simulate.ModelSource;
import org.unmask.task.simulate.Scenario;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.task.study.Factor;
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
        if (inputs.isConnected(MODEL)) {
            var fitted = (ModelPortSpec) inputs.specs()[MODEL];
            return new Plan(outputs(fitted.covariates()), List.of());
        }
        Runnable check = study ? studyAnalysis()::check : simulation()::check;
        check.run();
        return new Plan(outputs(List.of()), List.of());
    }

    @Override
    public Result run(Inputs inputs, Execution execution) {
        Result result = study
                ? studyAnalysis().run(inputs.models(MODEL), execution)
                : simulation().run(inputs.models(MODEL), execution);
        List<OutputTable> tables = outputs(
                        inputs.models(MODEL).map(ModelSource::columnsOf).orElse(List.of()))
                .stream()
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
        Settings settings = study
                ? DialogFields.read(StudyAnalysis.settings(chosen), this, model, design, scenarios, bayes)
                : Settings.DEFAULTS;
        return new StudyAnalysis(chosen, settings);
    }

    private List<TableSpec> outputs(List<CovariateColumn> fitted) {
        return Stream.concat(simulation().outputs(fitted).stream(), studyAnalysis().outputs().stream())
                .toList();
    }

    private interface Study extends ParameterReference<Boolean> {}

    private static final class IsStudy implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getBoolean(Study.class).isTrue();
        }
    }

    /** What study mode adds to the Simulator. */
    @LoadDefaultsForAbsentFields
    @Layout(Sections.Study.class)
    static final class StudyFields implements DialogFields {
        @Widget(title = "Vary", description = """
                One setting or parameter on each line, with its values, such as <tt>systems=50,100,200</tt>,
                <tt>masking=0.2,0.8</tt> or <tt>pump.shape=1,2</tt>. Every combination is a scenario.""")
        @TextAreaWidget
        String vary = Factor.VARY.defaultText();

        @Widget(title = "Data sets", description = """
                How many are simulated and fitted in each scenario. With 200, a coverage of 95% is
                known to about 3 points.""")
        int dataSets = StudySettings.DATA_SETS.defaultValue();

        @Widget(title = "Interval methods", description = """
                Those to compare, such as <tt>wald, profile</tt>; for series systems also <tt>percentile</tt> and
                <tt>bca</tt>. If empty, the fitting node's default.""")
        String interval = StudySettings.INTERVALS.defaultText();

        @Widget(title = "Confidence level", description = "The level of the limits whose coverage is measured.")
        double confidence = FitSettings.CONFIDENCE.defaultValue();

        @Widget(title = "Quantities", description = """
                Those to study, such as <tt>shape, b10</tt>. If empty, all; fewer are quicker.""")
        String quantities = StudySettings.QUANTITIES.defaultText();

        @Widget(title = "Ages for reliability", description = """
                Ages at which reliability is studied too, such as <tt>365, 730</tt>.""")
        String at = StudySettings.AGES.defaultText();

        @Widget(title = "Replicates", description = "How many resamples each bootstrap fits.", advanced = true)
        int replicates = FitSettings.REPLICATES.defaultValue();

        @Widget(title = "Fit another distribution", description = """
                For parts in sockets and series systems: shows what a wrong choice costs. By default
                the true one is fitted.""", advanced = true)
        @ChoicesProvider(FamilyChoices.class)
        Optional<String> distribution = Optional.empty();

        @Widget(title = "Fixed parameters", description = """
                What each fit holds fixed, one on each line, such as <tt>shape=2</tt>. A value that is not the true one
                shows what that mistake costs.""", advanced = true)
        @TextAreaWidget
        String fixedParameters = FixedValues.FIX.defaultText();

        @Widget(title = "Known change points", description = """
                For repaired systems: tells each fit the true change points.""", advanced = true)
        boolean knownChangePoints = BathtubSettings.KNOWN_CHANGE_POINTS.defaultValue();
    }

    /** How many systems are simulated, and what is seen of them. Each field is shown for the kinds \
     * that it applies to. */
    @LoadDefaultsForAbsentFields
    @Layout(Sections.Observation.class)
    static final class DesignFields implements DialogFields {
        @Widget(title = "Number of sockets", description = """
                How many of the parts one system holds. A fitted model may bring its own.""")
        @Layout(Sections.Model.class)
        @Effect(predicate = Kinds.IsSrp.class, type = Effect.EffectType.SHOW)
        Optional<Integer> sockets = Optional.empty();

        @Widget(title = "Mix of systems", description = """
                The kinds of system, which take turns, as in <tt>series, 2-of-3, \
                parallel(1|3)</tt>. One without names holds
                all components.""")
        @Layout(Sections.Model.class)
        @Effect(predicate = Kinds.IsEquivalent.class, type = Effect.EffectType.SHOW)
        String mix = EquivalentSimulation.MIX.defaultText();

        @Widget(title = "Number of systems", description = "How many systems one data set has.")
        long systems = Scenario.SYSTEMS.defaultValue();

        @Widget(title = "End of observation", description = """
                The age at which observation ends: fixed, such as <tt>730</tt>, or random, such as <tt>uniform(0,
                730)</tt> or <tt>weibull(mean=8, sd=1)</tt>. Repaired systems need one unless the model is a fitted
                one; others are observed until they fail if there is none.""")
        String end = ObservationWindow.END.defaultText();

        @Widget(title = "End at a share of failures", description = """
                Ends observation at the age by which this share of systems is expected to have failed,
                such as 0.8.""")
        @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
        Optional<Double> censorQuantile = Optional.empty();

        @Widget(title = "Masking probability", description = """
                The chance that a component which is not the cause is a suspect too. At 0 every cause is known, and at 1
                none.""")
        @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
        double masking = LifeGenerator.MASKING.defaultValue();

        @Widget(title = "Masking by cause", description = """
                In place of the masking probability: the chance that a cause is listed as a set, one on each line, such
                as <tt>seal:pump|seal=0.7</tt>. Otherwise a cause is listed alone.""", advanced = true)
        @TextAreaWidget
        @Effect(predicate = Kinds.IsMasked.class, type = Effect.EffectType.SHOW)
        String causeMasking = DiagnosedFailures.BY_CAUSE.defaultText();

        @Widget(title = "Share torn down", description = """
                The share of masked failures whose true cause a teardown finds. It is written in a <tt>cause</tt>
                column.""", advanced = true)
        @Effect(predicate = Kinds.IsMasked.class, type = Effect.EffectType.SHOW)
        double teardowns = DiagnosedFailures.TEARDOWNS.defaultValue();

        @Widget(title = "Inspection interval", description = """
                Failures are only found at inspections that are this far apart.""")
        @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
        Optional<Double> inspectEvery = Optional.empty();

        @Widget(title = "Share inspected", description = """
                The share of systems whose failure is only found at an inspection, or at the end if \
                there is no interval. By
                default all if there is an interval, and otherwise none.""", advanced = true)
        @Effect(predicate = Kinds.IsRepaired.class, type = Effect.EffectType.HIDE)
        Optional<Double> inspected = Optional.empty();

        @Widget(title = "Age of entry", description = """
                The age at which observation begins, fixed or random like the end. If empty, systems
                are observed from new.""", advanced = true)
        @Effect(predicate = Kinds.IsSrp.class, type = Effect.EffectType.HIDE)
        String entry = ObservationWindow.ENTRY.defaultText();
    }
}
