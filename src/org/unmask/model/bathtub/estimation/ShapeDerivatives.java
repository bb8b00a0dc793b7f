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
    ShapeDerivatives divideByShape(double shape) {
        value /= shape;
        slope = (slope - value) / shape;
        curvature = (curvature - 2 * slope) / shape;
        return this;
    }

    /** Prepares this for {@link #divide}: the derivatives are divided by the value, and the value is inverted. */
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
