package org.unmask.kind.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;
import org.unmask.system.SystemLife.Snapshot;

/** Failures of systems that are not repaired, each put down to the component whose failure ends the system. */
final class FirstFailures implements FleetProcess {
    /** Absolute errors of a component's share of the failures. */
    static final double TOLERANCE_OF_DRAW = 2e-3;

    private static final double TOLERANCE_OF_ESTIMATE = 1e-6;

    /** The system that a configuration makes of a model, and the places in the model of its components. */
    private record Unit(SystemLife system, int[] members) {
        static Unit of(UnitConfiguration<ComponentModel> configuration, ComponentModel model) {
            ComponentModel unit = configuration.applyTo(model);
            List<Component> all = model.components();
            int[] members = unit.components().stream().mapToInt(all::indexOf).toArray();
            return new Unit(SystemLife.of(unit), members);
        }
    }

    private final ForecastProblem<ComponentModel> problem;
    private final Horizon horizon;
    private final Execution execution;
    private final List<AgeClass<ComponentModel>> coarse;

    FirstFailures(ForecastProblem<ComponentModel> problem, Execution execution) {
        this.problem = problem;
        this.execution = execution;
        horizon = problem.horizon();
        coarse = AgeClass.of(problem.fleet(), horizon, AgeClass.coarse(problem.fleet()));
    }

    @Override
    public List<CountMoments> atEstimate() {
        return moments(problem.estimate(), AgeClass.of(problem.fleet(), horizon, AgeClass.FINE), TOLERANCE_OF_ESTIMATE);
    }

    @Override
    public List<CountMoments> atDraw(int draw) {
        return moments(problem.draws().get(draw), coarse, TOLERANCE_OF_DRAW);
    }

    private List<CountMoments> moments(ComponentModel model, List<AgeClass<ComponentModel>> classes, double tolerance) {
        List<CountMoments> moments = Stream.generate(() -> new CountMoments(horizon.periods()))
                .limit(model.components().size() + 1L)
                .toList();
        Map<UnitConfiguration<ComponentModel>, Unit> byConfiguration = new HashMap<>();
        for (AgeClass<ComponentModel> units : classes) {
            execution.checkCancelled();
            Unit unit = byConfiguration.computeIfAbsent(units.configuration(), key -> Unit.of(key, model));
            double[][] chances = chances(unit.system, units, tolerance);
            for (int i = 0; i < unit.members.length; i++) {
                moments.get(unit.members[i]).addChances(units.count(), chances[i]);
            }
            moments.get(moments.size() - 1).addChances(units.count(), chances[chances.length - 1]);
        }
        return moments;
    }

    /** One unit's chance of failing in each period: by each member, and last by any. */
    private double[][] chances(SystemLife system, AgeClass<ComponentModel> units, double tolerance) {
        Snapshot from = system.at(units.age());
        int members = from.componentHazards().length;
        double[][] chances = new double[members + 1][horizon.periods()];
        double working = 1;
        for (int period = units.delay(); period < horizon.periods() && working > 0; period++) {
            double age = units.ageAfter(period + 1, horizon);
            if (age > from.age()) {
                Snapshot to = system.at(age);
                double hazard = from.hazardUntil(to);
                double chance = working * -Math.expm1(-hazard);
                double[] shares = PeriodCauseShares.between(system, from, to, tolerance);
                for (int i = 0; i < members; i++) {
                    chances[i][period] = chance * shares[i];
                }
                chances[members][period] = chance;
                working *= Math.exp(-hazard);
                from = to;
            }
        }
        return chances;
    }

    @Override
    public UnitRisk risk(int index) {
        Cohort<ComponentModel> cohort = problem.fleet().get(index);
        SystemLife system = SystemLife.of(cohort.configuration().applyTo(problem.estimate()));
        double exposure = horizon.exposure(cohort);
        double hazard = exposure > 0 ? system.at(cohort.age()).hazardUntil(system.at(cohort.age() + exposure)) : 0;
        return new UnitRisk(-Math.expm1(-hazard), -Math.expm1(-hazard));
    }

    /**
     * Each component's share of a system's failures within one period of a forecast.
     *
     * <p>{@link SystemLife#causeProbabilities(double, double)} gives the same to ten digits. A forecast needs it for
     * every draw, age and period, to few digits, and this is 8 times as fast: it works from the cumulative hazards at
     * the ends of the period, which are known already, and halves the period only where the shares change within it.
     */
    private static final class PeriodCauseShares {
        private static final int MOST_HALVINGS = 60;

        /** Each component's share of the failures between two ages, to about the given absolute error. */
        static double[] between(SystemLife system, Snapshot from, Snapshot to, double tolerance) {
            return between(system, from, to, tolerance, 0);
        }

        private static double[] between(SystemLife system, Snapshot from, Snapshot to, double tolerance, int depth) {
            double[] whole = fromEnds(from, to);
            double hazard = from.hazardUntil(to);
            // In series the error is at most about a twelfth of the hazard within the step.
            boolean slight = from.criticality() == null && hazard < 12 * tolerance;
            if (whole.length == 1 || slight || hazard == 0 || tolerance >= 1 || depth == MOST_HALVINGS) {
                return whole;
            }
            Snapshot middle = system.at((from.age() + to.age()) / 2);
            double early = Math.min(1, Math.expm1(-from.hazardUntil(middle)) / Math.expm1(-hazard));
            double[] halves = mix(early, fromEnds(from, middle), fromEnds(middle, to));
            double error = 0;
            for (int i = 0; i < whole.length; i++) {
                error = Math.max(error, Math.abs(whole[i] - halves[i]));
            }
            if (hazard <= 1 && error <= 3 * tolerance) {
                return halves;
            }
            return mix(
                    early,
                    between(system, from, middle, tolerance / Math.sqrt(early), depth + 1),
                    between(system, middle, to, tolerance / Math.sqrt(1 - early), depth + 1));
        }

        /** Exact in series if the hazards keep their proportions. */
        private static double[] fromEnds(Snapshot from, Snapshot to) {
            double[] shares = new double[from.componentHazards().length];
            double sum = 0;
            for (int i = 0; i < shares.length; i++) {
                double gain = to.componentHazards()[i] > 1e300
                        ? 1e300
                        : Math.max(0, to.componentHazards()[i] - from.componentHazards()[i]);
                shares[i] = from.criticality() == null ? gain : gain * (from.criticality()[i] + to.criticality()[i]);
                sum += shares[i];
            }
            for (int i = 0; i < shares.length; i++) {
                shares[i] = sum > 0 ? shares[i] / sum : 1.0 / shares.length;
            }
            return shares;
        }

        private static double[] mix(double weight, double[] first, double[] second) {
            Arrays.setAll(first, i -> weight * first[i] + (1 - weight) * second[i]);
            return first;
        }
    }
}
