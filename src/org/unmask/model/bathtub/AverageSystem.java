package org.unmask.model.bathtub;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.unmask.execution.Seeds;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SystemState;

/**
 * The mean failures of systems that a repair makes younger, which have no closed form. Systems are simulated, and each
 * adds the hazard that it has come through in place of its count, which has the same mean and less noise. All models
 * get the same random numbers, so that the differences between them are more exact than each is.
 */
final class AverageSystem implements MeanIntensity {
    /** How many failures are simulated in all, for a curve that is shown and for one of many that are compared. */
    static final int FINE = 400_000;

    static final int COARSE = 6000;

    private static final int STEPS = 100;
    private static final int PILOTS = 10;
    private static final int FEWEST_SYSTEMS = 20;

    /** A system costs about as much as so many failures. */
    private static final int OVERHEAD = 20;

    /** The intensity at an age is the mean within this share of it, either way. */
    private static final double WINDOW = 0.03;

    /**
     * How much to simulate.
     *
     * @param horizon the greatest age; beyond it, the failures go on as a power of age
     * @param mostFailures keeps a wild draw from running for ever: a system's later repairs are taken as minimal
     */
    record Plan(double horizon, int systems, int mostFailures, long seed) {
        static Plan of(IntensityModel model, double oldest, int failures, long seed) {
            double horizon = oldest * (1 + WINDOW);
            double each = new AverageSystem(model, new Plan(horizon, PILOTS, FINE, seed)).expected(horizon);
            int systems = (int) Math.max(FEWEST_SYSTEMS, failures / (each + OVERHEAD));
            return new Plan(horizon, systems, (int) Math.min(FINE, 1000 + 20 * each), seed);
        }

        private SystemRun run(IntensityModel model, int system) {
            return new SystemRun(new SystemState(model), Seeds.stream(seed, system), mostFailures);
        }
    }

    private final IntensityModel model;
    private final Plan plan;

    /** The logarithm of the failures over those that minimal repairs would give, at each step of age. */
    private final double[] logRatios = new double[STEPS + 1];

    private final Map<Double, List<SystemState>> statesByAge = new ConcurrentHashMap<>();

    AverageSystem(IntensityModel model, Plan plan) {
        this.model = model;
        this.plan = plan;
        double[] sums = new double[STEPS + 1];
        for (int system = 0; system < plan.systems; system++) {
            SystemRun run = plan.run(model, system);
            for (int step = 1; step <= STEPS; step++) {
                run.to(age(step));
                sums[step] += run.hazard() / plan.systems;
            }
        }
        for (int step = 1; step <= STEPS; step++) {
            double logRatio = Math.log(sums[step] / model.expected(age(step)));
            logRatios[step] = Double.isFinite(logRatio) ? logRatio : logRatios[step - 1];
        }
    }

    /** The model itself if its repairs are minimal. */
    static MeanIntensity of(IntensityModel model, double oldest, int failures) {
        return model.repair() == RepairEffect.MINIMAL
                ? model
                : new AverageSystem(model, Plan.of(model, oldest, failures, 0));
    }

    /** The steps are shorter at first, where the first repairs bend the curve. */
    private double age(int step) {
        return plan.horizon * step * step / (STEPS * STEPS);
    }

    @Override
    public double expected(double age) {
        if (age > plan.horizon) {
            double atHorizon = expected(plan.horizon);
            double power = Math.log(atHorizon / expected(plan.horizon / 2)) / Math.log(2);
            return atHorizon * Math.pow(age / plan.horizon, power);
        }
        double place = STEPS * Math.sqrt(age / plan.horizon);
        int step = Math.min(STEPS - 1, (int) place);
        return model.expected(age)
                * Math.exp(logRatios[step] + (place - step) * (logRatios[step + 1] - logRatios[step]));
    }

    @Override
    public double intensity(double age) {
        return age == 0 ? model.intensity(0) : expected(age * (1 - WINDOW), age * (1 + WINDOW)) / (2 * WINDOW * age);
    }

    @Override
    public double missionHazard(double from, double to) {
        return hazardWithin(statesByAge.computeIfAbsent(from, age -> statesAt(model, age, plan)), to - from);
    }

    /** Equally likely states of a system of some age. */
    static List<SystemState> statesAt(IntensityModel model, double age, Plan plan) {
        return IntStream.range(0, age == 0 ? 1 : plan.systems)
                .mapToObj(system -> plan.run(model, system).to(age))
                .toList();
    }

    /** Minus the logarithm of the chance that a system in one of these states runs for so long without a failure. */
    static double hazardWithin(List<SystemState> states, double length) {
        double[] hazards =
                states.stream().mapToDouble(state -> state.hazardWithin(length)).toArray();
        double least = Arrays.stream(hazards).min().orElseThrow();
        double risk = Arrays.stream(hazards)
                .map(hazard -> -Math.expm1(least - hazard))
                .average()
                .orElseThrow();
        return Double.isFinite(least) ? least - Math.log1p(-risk) : least;
    }
}
