package org.unmask.kind.forecast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    public UnitConfiguration<ComponentModel> defaultConfiguration(ComponentModel estimate, Settings settings) {
        return ComponentConfiguration.of(estimate);
    }

    @Override
    public Function<Row, UnitConfiguration<ComponentModel>> configurationReader(
            ComponentModel estimate, Fields fields, Settings settings) {
        return new ComponentConfigurationReader(estimate, fields)::read;
    }

    @Override
    public FleetProcess process(ForecastProblem<ComponentModel> problem, Execution execution) {
        return new FirstFailures(problem, execution);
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
    public Map<String, Replacement> replacements(ComponentModel model, double oldestAge, Prices prices) {
        if (!model.isSeries()) {
            return Map.of(FitTables.SYSTEM, Replacement.ofSystem(model, prices));
        }
        Map<String, Replacement> plans = new LinkedHashMap<>();
        model.lifetimes().forEach((name, life) -> plans.put(name, Replacement.ofPart(life, prices)));
        return plans;
    }
}
