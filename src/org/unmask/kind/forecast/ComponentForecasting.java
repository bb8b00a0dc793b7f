package org.unmask.kind.forecast;

import org.unmask.system.ComponentModel;

/** How systems of components are forecast. */
public final class ComponentForecasting implements Forecasting<ComponentModel> {}
