package org.unmask.model.bathtub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unmask.data.history.HistoryReader.Maintenance;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.forecast.Replacement;
import org.unmask.kind.forecast.Replacement.Prices;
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
        return new RepairCounts(problem.estimate(), problem.draws(), problem.fleet(), problem.horizon());
    }

    @Override
    public String whatIsCounted() {
        return "Every repair is counted, and leaves the system as old as it was.";
    }

    @Override
    public List<String> extrapolationWarnings(IntensityModel estimate) {
        return estimate instanceof BathtubModel bathtub && !bathtub.wearOut().isPresent()
                ? List.of("The model has no wear-out, but units will grow older than any in the data."
                        + " If wear-out has begun unnoticed, failures will exceed the limits and the spares.")
                : List.of();
    }

    @Override
    public Map<String, Replacement> replacements(IntensityModel model, double oldestAge, Prices prices) {
        return Map.of(FitTables.SYSTEM, Replacement.ofRepaired(model::expected, oldestAge, prices));
    }
}
