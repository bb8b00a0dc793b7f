package org.unmask.model.bathtub.estimation;

import org.unmask.inference.ParameterChecks;
import org.unmask.life.Parameter.Domain;

/** The power-law process (Crow-AMSAA): (age / scale)^shape failures are expected by an age. */
public record PowerLawModel(double shape, double scale) implements IntensityModel {
    public PowerLawModel {
        ParameterChecks.require(Domain.POSITIVE, "shape", shape);
        ParameterChecks.require(Domain.POSITIVE, "scale", scale);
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
        ParameterChecks.requireCount(2, parameters);
        return new PowerLawModel(parameters[0], parameters[1]);
    }

    @Override
    public PowerLawModel stretched(double factor) {
        return new PowerLawModel(shape, scale * factor);
    }
}
