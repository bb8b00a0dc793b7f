package org.unmask.core.model;

import org.unmask.core.lifetime.Parameter.Domain;

/** The power-law process (Crow-AMSAA): (age / scale)^shape failures are expected by an age. */
public record PowerLawModel(double shape, double scale) implements IntensityModel {
    public PowerLawModel {
        Checks.require(Domain.POSITIVE, "shape", shape);
        Checks.require(Domain.POSITIVE, "scale", scale);
    }

    @Override
    public double intensity(double age) {
        return shape / scale * Math.pow(age / scale, shape - 1);
    }

    @Override
    public double expected(double age) {
        return Math.pow(age / scale, shape);
    }

    @Override
    public double ageAt(double expected) {
        return scale * Math.pow(expected, 1 / shape);
    }

    @Override
    public double[] parameters() {
        return new double[] {shape, scale};
    }

    @Override
    public PowerLawModel withParameters(double[] parameters) {
        Checks.requireCount(2, parameters);
        return new PowerLawModel(parameters[0], parameters[1]);
    }
}
