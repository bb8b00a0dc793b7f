package org.unmask.kind;

import org.unmask.inference.Model;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.storage.ModelFormat;

/**
 * One kind of model, with all that is particular to it. The tasks are written against this interface alone.
 *
 * @param <D> the data of one group
 * @param <M> the model, with every parameter known
 */
public interface ModelKind<D, M extends Model> {
    /** Its word in commands, flow variables and model files. */
    String id();

    /** The name of its fitting node. */
    String title();

    Class<M> modelType();

    Simulation<M> simulation();

    Forecasting<M> forecasting();

    ModelFormat<M> format();
}
