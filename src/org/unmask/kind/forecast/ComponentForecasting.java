package org.unmask.kind.forecast;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.data.history.HistoryReader.Form;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** Forecasts for systems of components, which are fitted to a life table and fail only once. */
public final class ComponentForecasting implements Forecasting<ComponentModel> {
    @Override
    public Optional<Form> historyForm(List<ComponentModel> estimates, Settings settings) {
        return Optional.empty();
    }

    @Override
    public UnitConfiguration<ComponentModel> defaultConfiguration(ComponentModel estimate, Settings settings) {
        return ComponentConfiguration.of(estimate);
    }

    @Override
    public Function<Row, UnitConfiguration<ComponentModel>> configurationReader(
            ComponentModel estimate, Fields fields, Settings settings) {
        return new ComponentConfigurationReader(estimate, fields)::read;
    }

    @Override
    public FleetProcess process(
            ComponentModel estimate,
            List<ComponentModel> draws,
            List<Cohort<ComponentModel>> fleet,
            Horizon horizon,
            long seed,
            Execution execution) {
        return new FirstFailures(estimate, draws, fleet, horizon, execution);
    }

    @Override
    public List<String> componentNames(ComponentModel estimate) {
        return estimate.components().stream().map(Component::name).toList();
    }

    @Override
    public String whatIsCounted() {
        return "A unit counts once, under the component that ends it. Its replacement is not counted.";
    }

    /** In series each component is replaced by itself; a redundant system is replaced as a whole. */
    @Override
    public List<ReplacementPolicy<ComponentModel>> replacementPolicies(
            ComponentModel estimate, double oldestAge, Prices prices) {
        if (!estimate.isSeries()) {
            return List.of(new ReplacementPolicy<>(FitTables.SYSTEM, model -> Replacement.ofSystem(model, prices)));
        }
        return IntStream.range(0, estimate.components().size())
                .mapToObj(i -> new ReplacementPolicy<ComponentModel>(
                        estimate.components().get(i).name(),
                        model -> Replacement.ofPart(model.components().get(i).life(), prices)))
                .toList();
    }
}
