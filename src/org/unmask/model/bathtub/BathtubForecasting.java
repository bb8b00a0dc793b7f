package org.unmask.model.bathtub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unmask.data.history.HistoryReader.Maintenance;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.AgeClass;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.NextFailure;
import org.unmask.kind.forecast.Replacement;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SystemState;
import org.unmask.setting.Settings;

/** Forecasts for systems that are repaired as a whole. */
final class BathtubForecasting implements Forecasting<IntensityModel> {
    /** Imperfect repairs are simulated up to this multiple of the oldest age, to find the best age to replace at. */
    private static final double PLANNED_AGES = 3;

    /** So many records are simulated for a unit whose imperfect repairs are unknown. */
    private static final int POSSIBLE_PASTS = 200;

    @Override
    public Optional<Maintenance> maintenance(List<IntensityModel> estimates, Settings settings) {
        return Optional.of(new Maintenance.Repaired());
    }

    @Override
    public FleetProcess process(ForecastProblem<IntensityModel> problem, Execution execution) {
        if (problem.estimate().dependsOnRecord()) {
            return new RecordCounts(problem, execution);
        }
        List<Cohort<IntensityModel>> fleet = problem.fleet();
        return new RepairCounts(problem, AgeClass.of(fleet, problem.horizon(), AgeClass.coarse(fleet)));
    }

    @Override
    public boolean isQuickToStart(IntensityModel estimate) {
        return estimate.repair() == RepairEffect.MINIMAL;
    }

    @Override
    public Function<Cohort<IntensityModel>, NextFailure> nextFailures(
            IntensityModel model, long seed, Execution execution) {
        return unit -> {
            if (unit.history() != null) {
                return UnitOutlook.known(unit, model)::hazardWithin;
            }
            if (model.repair() == RepairEffect.MINIMAL) {
                return time -> model.missionHazard(unit.age(), unit.age() + time);
            }
            var plan = new AverageSystem.Plan(unit.age(), POSSIBLE_PASTS, AverageSystem.FINE, seed);
            List<SystemState> states = AverageSystem.statesAt(model, unit.age(), plan);
            return time -> AverageSystem.hazardWithin(states, time);
        };
    }

    @Override
    public String whatIsCounted() {
        return "Every repair is counted. It leaves the system as old as it was, unless the model has imperfect repair."
                + " With that or with frailty, a system's own record decides its risk.";
    }

    @Override
    public List<String> extrapolationWarnings(IntensityModel estimate) {
        return estimate.baseline() instanceof BathtubModel
                        && !estimate.wearOut().isPresent()
                ? List.of("The model has no wear-out, but units will grow older than any in the data."
                        + " If wear-out has begun unnoticed, failures will exceed the limits and the spares.")
                : List.of();
    }

    @Override
    public Map<String, Replacement> replacements(IntensityModel model, double oldestAge, Prices prices) {
        MeanIntensity average = AverageSystem.of(model, PLANNED_AGES * oldestAge, AverageSystem.COARSE);
        return Map.of(FitTables.SYSTEM, Replacement.ofRepaired(average::expected, oldestAge, prices));
    }

    /** Poisson counts, whatever came before. The draws use the coarse classes of age. */
    private record RepairCounts(ForecastProblem<IntensityModel> problem, List<AgeClass<IntensityModel>> coarse)
            implements FleetProcess {
        @Override
        public List<CountMoments> atEstimate() {
            return moments(problem.estimate(), AgeClass.of(problem.fleet(), problem.horizon(), AgeClass.FINE));
        }

        @Override
        public List<CountMoments> atDraw(int draw) {
            return moments(problem.draws().get(draw), coarse);
        }

        private List<CountMoments> moments(IntensityModel atUse, List<AgeClass<IntensityModel>> classes) {
            Horizon horizon = problem.horizon();
            var moments = new CountMoments(horizon.periods());
            for (AgeClass<IntensityModel> units : classes) {
                IntensityModel model = units.configuration().applyTo(atUse);
                double start = model.expected(units.age());
                double before = 0;
                for (int period = units.delay(); period < horizon.periods(); period++) {
                    double since = Math.max(before, model.expected(units.ageAfter(period + 1, horizon)) - start);
                    moments.addWithin(period, units.count(), since - before, since - before);
                    moments.addCumulative(period, units.count(), since, since);
                    before = since;
                }
            }
            return List.of(moments);
        }

        @Override
        public UnitRisk risk(int index) {
            Cohort<IntensityModel> cohort = problem.fleet().get(index);
            double end = cohort.age() + problem.horizon().exposure(cohort);
            double expected = cohort.configuration().applyTo(problem.estimate()).expected(cohort.age(), end);
            return new UnitRisk(-Math.expm1(-expected), expected);
        }
    }
}
