package org.unmask.model.bathtub;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.kind.ModelKind;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.model.bathtub.estimation.IntensityModel;

/** Bathtub EM. */
public final class BathtubKind implements ModelKind<List<History>, IntensityModel> {
    @Override
    public String id() {
        return "bathtub";
    }

    @Override
    public String title() {
        return "Bathtub EM";
    }

    @Override
    public Class<IntensityModel> modelType() {
        return IntensityModel.class;
    }

    @Override
    public Simulation<IntensityModel> simulation() {
        return new BathtubSimulation();
    }

    @Override
    public Forecasting<IntensityModel> forecasting() {
        return new BathtubForecasting();
    }

    @Override
    public ModelFormat<IntensityModel> format() {
        return new BathtubFormat();
    }
}
