package org.unmask.knime;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.inference.Algorithm;
import org.unmask.kind.fit.FitSettings;
import org.unmask.knime.base.TableParameters;
import org.unmask.knime.dialog.AllIntervals;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.CovariateFields;
import org.unmask.knime.dialog.FitFields;
import org.unmask.knime.dialog.HistoryFields;
import org.unmask.knime.dialog.PhaseFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.WordList;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.setting.Require;
import org.unmask.task.TableAnalysis;

@LoadDefaultsForAbsentFields
final class BathtubEmParameters extends CommonParameters implements TableParameters {
    HistoryFields history = new HistoryFields();

    @Widget(title = "Model", description = """
            <i>Bathtub</i> has early failures, a constant rate, and wear-out. <i>No early</i>, <i>no wear out</i> and
            <i>constant</i> leave phases out. <i>Power law</i> is the Crow-AMSAA model, whose rate only rises or only
            falls. The Model Selector compares them.""")
    @Layout(Sections.Model.class)
    @ChoicesProvider(Forms.class)
    String model = BathtubSettings.MODEL.defaultText();

    @Widget(title = "Systems differ at random (frailty)", description = """
            Lets each system fail more or less often than the average, by a factor of its own. The node estimates how
            much the factors vary, and a forecast then uses each system's record.""")
    @Layout(Sections.Model.class)
    boolean frailty = BathtubSettings.FRAILTY.defaultValue();

    @Widget(title = "Effect of a repair", description = """
            A <i>minimal</i> repair leaves a system as old as it was. Under <i>Kijima I</i> it takes away a share of the
            age gained since the repair before, and under <i>Kijima II</i> a share of all the age; the node estimates
            that share. Both need the power law, and the age of every repair since each system was new.""")
    @Layout(Sections.Model.class)
    @ChoicesProvider(RepairEffects.class)
    String repair = BathtubSettings.REPAIR.defaultText();

    PhaseFields bathtub = new PhaseFields();

    CovariateFields covariate = new CovariateFields();

    @Widget(title = "Least gain of a phase", description = """
            How much a phase with an estimated change point must raise the log-likelihood; wear-out must gain two to
            three times as much, and more with more failures. Otherwise it is reported as absent.""", advanced = true)
    @Layout(Sections.Model.class)
    double minPhaseGain = BathtubSettings.MIN_PHASE_GAIN.defaultValue();

    @Widget(title = "Method", description = """
            <i>EM</i> shares the failures among the phases step by step, and <i>direct</i> maximises the likelihood at
            once. They reach the same estimates. Frailty, covariates and fixed parameters are always
            fitted directly.""", advanced = true)
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(Algorithms.class)
    String method = BathtubSettings.METHOD.defaultText();

    @Widget(title = "Interval method", description = AllIntervals.HELP + " " + """
            They are not valid where change points are estimated.""")
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(AllIntervals.class)
    @ValueReference(AllIntervals.Chosen.class)
    String interval = FitSettings.INTERVAL.defaultText();

    @Widget(title = "Replicates", description = AllIntervals.REPLICATES_HELP)
    @Layout(Sections.Estimation.class)
    @Effect(predicate = AllIntervals.IsBootstrap.class, type = Effect.EffectType.SHOW)
    int replicates = FitSettings.REPLICATES.defaultValue();

    FitFields fit = new FitFields();

    @Widget(title = "Age at the start of a mission", description = """
            For the mission table. By default, the greatest age in the data.""")
    @Layout(Sections.Output.class)
    Optional<Double> missionAge = Optional.empty();

    @Widget(title = "Lengths of missions", description = """
            How long the missions last, such as <tt>24, 100</tt>. If empty, a grid.""")
    @Layout(Sections.Output.class)
    String missionLength = "";

    @Override
    public TableAnalysis analysis() {
        return fit(ModelKinds.BATHTUB, this, history, bathtub, covariate, fit);
    }

    private static final class Forms extends WordList {
        Forms() {
            super(IntensityForm.class);
        }
    }

    private static final class RepairEffects extends WordList {
        RepairEffects() {
            super(RepairEffect.class, effect -> switch (effect) {
                case MINIMAL -> "Minimal";
                case KIJIMA1 -> "Kijima I";
                case KIJIMA2 -> "Kijima II";
            });
        }
    }

    private static final class Algorithms extends WordList {
        Algorithms() {
            super(Algorithm.class, method -> method == Algorithm.EM ? "EM" : Require.id(method));
        }
    }
}
