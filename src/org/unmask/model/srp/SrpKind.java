package org.unmask.model.srp;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.kind.ModelKind;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;
import org.unmask.model.srp.estimation.RenewalModel;

/** SRP Fit. */
public final class SrpKind implements ModelKind<List<History>, RenewalModel> {
    @Override
    public String id() {
        return "srp";
    }

    @Override
    public String title() {
        return "SRP Fit";
    }

    @Override
    public Class<RenewalModel> modelType() {
        return RenewalModel.class;
    }

    @Override
    public Simulation<RenewalModel> simulation() {
        return new SrpSimulation();
    }

    @Override
    public Forecasting<RenewalModel> forecasting() {
        return new SrpForecasting();
    }

    @Override
    public ModelFormat<RenewalModel> format() {
        return new SrpFormat();
    }
}
