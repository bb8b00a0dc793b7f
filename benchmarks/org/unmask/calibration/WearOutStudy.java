package org.unmask.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.message.Text;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.Repairs;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.setting.Settings;

/**
 * Bathtub EM with its default settings: how often a constant rate is given a phase, and how often 95% limits at the
 * greatest age in the data hold the truth.
 */
public final class WearOutStudy {
    private static final double MISSION = 4;
    private static final double NEAR_ONE = 1.4;
    private static final Early EARLY = Early.of(2, 0.5, 20);
    private static final Fitter<List<History>, IntensityModel> FITTER = ModelKinds.BATHTUB.fitter(Settings.DEFAULTS);

    /** One system is observed up to age 110, and those of a fleet up to ages between 80 and 110. */
    private record Scenario(String name, int systems, BathtubModel truth) {
        ModelFit<IntensityModel> fit(long seed) {
            SplittableRandom random = Seeds.stream(seed, name.hashCode(), systems);
            List<History> fleet = new ArrayList<>();
            for (int i = 0; i < systems; i++) {
                double end = systems == 1 ? 110 : random.nextDouble(80, 110);
                fleet.add(Repairs.like(new History("s" + i, 0, new double[0], end, 1), truth, random));
            }
            return FITTER.maximise(fleet, seed, Execution.SERIAL);
        }
    }

    private WearOutStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 200, 700_001);
        MarkdownTable.header("Constant rate", "Systems", "Fleets", "Early phase kept", "Wear-out kept");
        falsePhases(constant(1, 5), trials);
        falsePhases(constant(1, 1), trials);
        falsePhases(constant(20, 20), trials);
        falsePhases(constant(100, 20), trials.fewer(2));
        MarkdownTable.header(
                "Truth", "Systems", "Fleets", "Intensity", "Its curve", "Mission", "Upper / true", "Early failures");
        var steps = new Coverage();
        coverage(constant(20, 20), trials.fewer(3), new Coverage());
        coverage(wearing(20, WearOut.of(15, 2.5, 80)), trials, steps);
        coverage(wearing(20, WearOut.of(18, 2, 60)), trials, steps);
        coverage(wearing(20, WearOut.of(30, 2, 70)), trials, steps);
        steps.print("Those three, where the fitted beta2 is below " + NEAR_ONE, 20);
        coverage(wearing(20, WearOut.of(15, 1.1, 80)), trials, new Coverage());
        var kritAndMili = BathtubModel.of(1, Early.of(1, 0.5, 30), WearOut.of(1, 2, 100));
        coverage(new Scenario("Krit and Mili", 1, kritAndMili), trials.fewer(3), new Coverage());
    }

    private static Scenario wearing(int systems, WearOut phase) {
        String name = "eta2 %s, beta2 %s, gamma1 %s"
                .formatted(Text.number(phase.scale()), Text.exact(phase.shape()), Text.exact(phase.start()));
        return new Scenario(name, systems, BathtubModel.of(20, EARLY, phase));
    }

    private static Scenario constant(int systems, double eta0) {
        return new Scenario("eta0 " + Text.exact(eta0), systems, BathtubModel.of(eta0, Early.ABSENT, WearOut.ABSENT));
    }

    private static void falsePhases(Scenario scenario, Trials trials) {
        var early = new Proportion();
        var wearOut = new Proportion();
        for (long seed : trials.seeds()) {
            IntensityModel model = scenario.fit(seed).maximum().model();
            early.add(model.early().isPresent());
            wearOut.add(model.wearOut().isPresent());
        }
        MarkdownTable.row(scenario.name, scenario.systems, trials.dataSets(), early, wearOut);
    }

    /** Fits whose wear-out is a step, or nearly one, are also counted in {@code steps}. */
    private static void coverage(Scenario scenario, Trials trials, Coverage steps) {
        var all = new Coverage();
        for (long seed : trials.seeds()) {
            ModelFit<IntensityModel> fit = scenario.fit(seed);
            Uncertainty<IntensityModel> limits = fit.likelihoodLimits(IntervalMethod.PROFILE, 0.95, Execution.SERIAL);
            all.add(limits, scenario.truth, fit.oldestAge());
            if (limits.model().wearOut().isPresent() && limits.model().wearOut().shape() < NEAR_ONE) {
                steps.add(limits, scenario.truth, fit.oldestAge());
            }
        }
        all.print(scenario.name, scenario.systems);
    }

    private static final class Coverage {
        private final Proportion intensity = new Proportion();
        private final Proportion onCurve = new Proportion();
        private final Proportion mission = new Proportion();
        private final Proportion early = new Proportion();
        private final DescriptiveStatistics excess = new DescriptiveStatistics();

        void add(Uncertainty<IntensityModel> limits, IntensityModel truth, double oldest) {
            Quantity<IntensityModel> rate = Quantity.positive(model -> model.intensity(oldest));
            Quantity<IntensityModel> success = Quantity.reliability(model -> model.expected(oldest, oldest + MISSION));
            Quantity<IntensityModel> count = IntensityParameter.EARLY_FAILURES.quantity();
            Estimate ofRate = limits.estimate(rate);
            intensity.add(holds(ofRate, rate.value(truth)));
            onCurve.add(holds(limits.estimateOnCurve(rate), rate.value(truth)));
            mission.add(holds(limits.estimate(success), success.value(truth)));
            excess.addValue(ofRate.upper() / rate.value(truth));
            if (truth.early().isPresent()) {
                early.add(holds(limits.estimate(count), count.value(truth)));
            }
        }

        private static boolean holds(Estimate estimate, double truth) {
            return truth >= estimate.lower() && truth <= estimate.upper();
        }

        void print(String name, int systems) {
            MarkdownTable.row(
                    name, systems, mission.trials(), intensity, onCurve, mission, excess.getPercentile(50), early);
        }
    }
}
