package org.unmask.model.srp;

import org.unmask.kind.forecast.Forecasting;
import org.unmask.model.srp.estimation.RenewalModel;

/** How it forecasts. */
final class SrpForecasting implements Forecasting<RenewalModel> {}
