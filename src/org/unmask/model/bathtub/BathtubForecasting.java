package org.unmask.model.bathtub;

import org.unmask.kind.forecast.Forecasting;
import org.unmask.model.bathtub.estimation.IntensityModel;

/** How it forecasts. */
final class BathtubForecasting implements Forecasting<IntensityModel> {}
