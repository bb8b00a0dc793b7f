package org.unmask.model.bathtub;

import java.util.List;
import java.util.Optional;
import org.unmask.data.history.HistoryReader.Form;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.Replacement;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.kind.forecast.ReplacementPolicy;
import org.unmask.kind.forecast.UnitConfiguration;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Settings;

/** Forecasts for systems that are repaired as a whole, and that a repair leaves as old as they were. */
final class BathtubForecasting implements Forecasting<IntensityModel> {
    @Override
    public Optional<Form> historyForm(List<IntensityModel> estimates, Settings settings) {
        return Optional.of(new Form.Repaired());
    }

    @Override
    public UnitConfiguration<IntensityModel> defaultConfiguration(IntensityModel estimate, Settings settings) {
        return new UnitConfiguration.AsModelled<>();
    }

    @Override
    public FleetProcess process(
            IntensityModel estimate,
            List<IntensityModel> draws,
            List<Cohort<IntensityModel>> fleet,
            Horizon horizon,
            long seed,
            Execution execution) {
        return new RepairCounts(estimate, draws, fleet, horizon);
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
    public List<ReplacementPolicy<IntensityModel>> replacementPolicies(
            IntensityModel estimate, double oldestAge, Prices prices) {
        return List.of(new ReplacementPolicy<>(
                FitTables.SYSTEM, model -> Replacement.ofRepaired(model::expected, oldestAge, prices)));
    }
}
