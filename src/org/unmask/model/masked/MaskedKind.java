package org.unmask.model.masked;

import org.unmask.data.life.LifeTable;
import org.unmask.kind.ModelKind;
import org.unmask.kind.forecast.ComponentForecasting;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.system.ComponentModel;

/** Masked Series Fit. */
public final class MaskedKind implements ModelKind<LifeTable, ComponentModel> {
    @Override
    public String id() {
        return "masked";
    }

    @Override
    public String title() {
        return "Masked Series Fit";
    }

    @Override
    public Class<ComponentModel> modelType() {
        return ComponentModel.class;
    }

    @Override
    public Simulation<ComponentModel> simulation() {
        return new MaskedSimulation();
    }

    @Override
    public Forecasting<ComponentModel> forecasting() {
        return new ComponentForecasting();
    }

    @Override
    public ModelFormat<ComponentModel> format() {
        return new MaskedFormat();
    }
}
