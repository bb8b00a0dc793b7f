package org.unmask.model.bathtub.estimation;

/** A value with its first two derivatives in a shape parameter. It is reused, so that hot loops allocate nothing. */
final class ShapeDerivatives {
    double value;
    double slope;
    double curvature;

    void add(double weight, double ofValue, double ofSlope, double ofCurvature) {
        value += weight * ofValue;
        slope += weight * ofSlope;
        curvature += weight * ofCurvature;
    }

    /** Divides by the shape itself. */
    ShapeDerivatives over(double shape) {
        value /= shape;
        slope = (slope - value) / shape;
        curvature = (curvature - 2 * slope) / shape;
        return this;
    }

    /** The logarithmic derivatives, as a term whose value is 1 / this value: what {@link #divide} takes. */
    ShapeDerivatives asDivisor() {
        slope /= value;
        curvature /= value;
        value = 1 / value;
        return this;
    }

    void divide(ShapeDerivatives divisor) {
        double first = slope - value * divisor.slope;
        curvature = (curvature - 2 * first * divisor.slope - value * divisor.curvature) * divisor.value;
        slope = first * divisor.value;
        value *= divisor.value;
    }
}
