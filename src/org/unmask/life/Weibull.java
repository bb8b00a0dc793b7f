package org.unmask.life;

import org.apache.commons.numbers.gamma.LogGamma;

/** R(t) = exp(-(t / scale)^shape). */
final class Weibull extends LogLocationScale {
    static final Definition DEFINITION = new Definition(
            Definition.SHAPE_AND_SCALE,
            Definition.LOG_SHAPE_AND_SCALE,
            p -> new Weibull(p[0], Math.log(p[1])),
            x -> new Weibull(Math.exp(x[0]), x[1]),
            shape -> new Weibull(shape, 0));

    private Weibull(double shape, double logScale) {
        super(shape, logScale);
    }

    @Override
    public Family family() {
        return Families.WEIBULL;
    }

    @Override
    double standardCumulativeHazard(double z) {
        return Math.exp(z);
    }

    @Override
    double standardLogHazard(double z) {
        return z;
    }

    @Override
    double standardInverse(double cumulativeHazard) {
        return Math.log(cumulativeHazard);
    }

    @Override
    void standardDerivatives(double z, Jet logHazard, Jet cumulativeHazard) {
        double power = Math.exp(z);
        chain(z, z, 1, 0, logHazard);
        chain(z, power, power, power, cumulativeHazard);
    }

    @Override
    public double mean() {
        return Math.exp(location + LogGamma.value(1 + 1 / shape));
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new Weibull(shape, location + Math.log(factor));
    }
}
