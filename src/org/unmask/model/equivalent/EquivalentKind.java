package org.unmask.model.equivalent;

import org.unmask.kind.ModelKind;
import org.unmask.kind.forecast.ComponentForecasting;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.system.ComponentModel;

/** Equivalent-Failure EM. */
public final class EquivalentKind implements ModelKind<MixedTable, ComponentModel> {
    @Override
    public String id() {
        return "equivalent";
    }

    @Override
    public String title() {
        return "Equivalent-Failure EM";
    }

    @Override
    public Class<ComponentModel> modelType() {
        return ComponentModel.class;
    }

    @Override
    public Simulation<ComponentModel> simulation() {
        return new EquivalentSimulation();
    }

    @Override
    public Forecasting<ComponentModel> forecasting() {
        return new ComponentForecasting();
    }

    @Override
    public ModelFormat<ComponentModel> format() {
        return new EquivalentFormat();
    }
}
