package org.unmask.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.model.bathtub.Repairs;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Covariates;

/**
 * Bathtub EM on systems of two plants that differ by frailty, or whose repairs are imperfect: how often the default 95%
 * limits hold the truth. Systems are observed up to ages between 80 and 110.
 */
public final class UnlikeSystemsStudy {
    private static final double EFFECT = -0.3;
    private static final IntensityModel POWER_LAW = new PowerLawModel(1.5, 35);
    private static final IntensityModel WEARING = new PowerLawModel(2.5, 25);

    private UnlikeSystemsStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 500, 720_001);
        MarkdownTable.header(
                "Truth", "Systems", "Fleets", "Effect", "Frailty variance", "Age kept", "Expected by age 80");
        row("Power law", POWER_LAW, 30, trials);
        row("Power law, variance 0.5", POWER_LAW.withFrailty(0.5), 50, trials);
        row("Power law, variance 0.1", POWER_LAW.withFrailty(0.1), 50, trials);
        row("Kijima I, 0.3 kept", WEARING.withRepair(RepairEffect.KIJIMA1, 0.3), 20, trials);
        row("Kijima II, 0.6 kept", WEARING.withRepair(RepairEffect.KIJIMA2, 0.6), 20, trials);
        IntensityModel bathtub = BathtubModel.of(20, Early.of(2, 0.5, 20), WearOut.of(18, 2.5, 70));
        row("Bathtub, variance 0.3", bathtub.withFrailty(0.3), 30, trials.fewer(5));
        row(
                "Bathtub with a step",
                BathtubModel.of(20, Early.of(2, 0.5, 20), WearOut.of(15, 1.1, 70)),
                20,
                trials.fewer(5));
    }

    private static void row(String name, IntensityModel truth, int systems, Trials trials) {
        Settings settings = Settings.DEFAULTS
                .with(BathtubSettings.MODEL, Require.id(IntensityForm.of(truth)))
                .with(BathtubSettings.FRAILTY, Boolean.toString(truth.frailty().isPresent()))
                .with(BathtubSettings.REPAIR, Require.id(truth.repair()))
                .with(CovariateSettings.COVARIATE, "plant")
                .with(CovariateSettings.USE, "plant=A");
        var effect = new Proportion();
        var variance = new Proportion();
        var ageKept = new Proportion();
        var expected = new Proportion();
        for (long seed : trials.seeds()) {
            Uncertainty<IntensityModel> limits = ModelKinds.BATHTUB
                    .fitter(settings)
                    .maximise(fleet(truth, systems, Seeds.stream(seed, name.hashCode())), seed, Execution.SERIAL)
                    .likelihoodLimits(IntervalMethod.PROFILE, 0.95, Execution.SERIAL);
            effect.add(holds(
                    limits, new Quantity<>(Scale.REAL, model -> model.effects().values()[0]), EFFECT));
            truth.frailty()
                    .ifPresent(value ->
                            variance.add(holds(limits, IntensityParameter.FRAILTY_VARIANCE.quantity(), value)));
            if (truth.repair() == RepairEffect.MINIMAL) {
                expected.add(holds(limits, Quantity.positive(model -> model.expected(80)), truth.expected(80)));
            } else {
                ageKept.add(holds(limits, IntensityParameter.AGE_KEPT.quantity(), truth.ageKept()));
            }
        }
        MarkdownTable.row(name, systems, trials.dataSets(), effect, variance, ageKept, expected);
    }

    private static List<History> fleet(IntensityModel truth, int systems, SplittableRandom random) {
        List<History> fleet = new ArrayList<>();
        for (int i = 0; i < systems; i++) {
            var design = new History("s" + i, 0, new double[0], random.nextDouble(80, 110), 1);
            fleet.add(Repairs.like(design, truth.stretched(Math.exp(i % 2 * EFFECT)), random)
                    .withCovariates(Covariates.of(List.of("plant"), i % 2 == 0 ? "A" : "B")));
        }
        return fleet;
    }

    private static boolean holds(Uncertainty<IntensityModel> limits, Quantity<IntensityModel> quantity, double truth) {
        Estimate estimate = limits.estimate(quantity);
        return truth >= estimate.lower() && truth <= estimate.upper();
    }
}
