package org.unmask.kind.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** Failures of systems that are not repaired, each put down to the component whose failure ends the system. */
final class FirstFailures implements FleetProcess {
    /** Absolute errors of a component's share of the failures. */
    static final double TOLERANCE_OF_DRAW = 2e-3;

    private static final double TOLERANCE_OF_ESTIMATE = 1e-6;

    /** The system that a configuration makes of a model, and the places in the model of its components. */
    private record Unit(SystemLife system, int[] members) {
        static Unit of(UnitConfiguration<ComponentModel> configuration, ComponentModel model) {
            ComponentModel unit = configuration.applyTo(model);
            int[] members = unit.components().stream()
                    .mapToInt(model.components()::indexOf)
                    .toArray();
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
        SystemLife.Snapshot from = system.at(units.age());
        int members = from.componentHazards().length;
        double[][] chances = new double[members + 1][horizon.periods()];
        double working = 1;
        for (int period = units.delay(); period < horizon.periods() && working > 0; period++) {
            double age = units.ageAfter(period + 1, horizon);
            if (age > from.age()) {
                SystemLife.Snapshot to = system.at(age);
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
}
