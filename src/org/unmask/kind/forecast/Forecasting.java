package org.unmask.kind.forecast;

import org.unmask.inference.Model;

/** How one kind of model makes a fleet fail. */
public interface Forecasting<M extends Model> {}
