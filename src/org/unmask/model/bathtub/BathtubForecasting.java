package org.unmask.model.bathtub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.unmask.kind.forecast.Replacement;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Settings;

/** Forecasts for systems that are repaired as a whole, and that a repair leaves as old as they were. */
final class BathtubForecasting implements Forecasting<IntensityModel> {
    @Override
    public Optional<Maintenance> maintenance(List<IntensityModel> estimates, Settings settings) {
        return Optional.of(new Maintenance.Repaired());
    }

    @Override
    public FleetProcess process(ForecastProblem<IntensityModel> problem, Execution execution) {
        List<Cohort<IntensityModel>> fleet = problem.fleet();
        return new RepairCounts(problem, AgeClass.of(fleet, problem.horizon(), AgeClass.coarse(fleet)));
    }

    @Override
    public String whatIsCounted() {
        return "Every repair is counted, and leaves the system as old as it was.";
    }

    @Override
    public List<String> extrapolationWarnings(IntensityModel estimate) {
        return estimate instanceof BathtubModel && !estimate.wearOut().isPresent()
                ? List.of("The model has no wear-out, but units will grow older than any in the data."
                        + " If wear-out has begun unnoticed, failures will exceed the limits and the spares.")
                : List.of();
    }

    @Override
    public Map<String, Replacement> replacements(IntensityModel model, double oldestAge, Prices prices) {
        return Map.of(FitTables.SYSTEM, Replacement.ofRepaired(model::expected, oldestAge, prices));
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

        private List<CountMoments> moments(IntensityModel model, List<AgeClass<IntensityModel>> classes) {
            Horizon horizon = problem.horizon();
            var moments = new CountMoments(horizon.periods());
            for (AgeClass<IntensityModel> units : classes) {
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
            double expected = problem.estimate().expected(cohort.age(), end);
            return new UnitRisk(-Math.expm1(-expected), expected);
        }
    }
}
