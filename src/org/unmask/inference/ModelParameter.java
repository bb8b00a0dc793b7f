package org.unmask.inference;

import org.unmask.life.Parameter;

/**
 * The parameter that one coordinate x of a likelihood stands for. In the user's time unit the parameter, or its
 * logarithm if it must be positive, is {@code intercept + slope x}.
 *
 * @param component empty if the model has no components, or if several share the parameter
 * @param place its first index in {@link Model#parameters()}
 */
public record ModelParameter(String component, Parameter parameter, int place, double intercept, double slope) {
    /** For a likelihood that counts the given unit of the user's time as 1. */
    public static ModelParameter of(String component, Parameter parameter, int place, double unit) {
        int power = parameter.role().timePower();
        return parameter.hasLogCoordinate()
                ? new ModelParameter(component, parameter, place, power * Math.log(unit), parameter.sign())
                : new ModelParameter(component, parameter, place, 0, Math.pow(unit, power));
    }

    public boolean isPositive() {
        return parameter.domain().isPositive();
    }

    public double value(double coordinate) {
        double linear = intercept + slope * coordinate;
        return isPositive() ? Math.exp(linear) : linear;
    }

    public double coordinate(double value) {
        return ((isPositive() ? Math.log(value) : value) - intercept) / slope;
    }

    ModelParameter shared() {
        return new ModelParameter("", parameter, place, intercept, slope);
    }
}
