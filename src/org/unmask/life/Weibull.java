package org.unmask.life;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Roots;

/** R(t) = exp(-(t / scale)^shape). */
final class Weibull extends LogLocationScale {
    static final Family FAMILY =
            new Family(
                    "weibull",
                    "Weibull",
                    Parameter.positive("shape", Role.EXPONENT),
                    Parameter.positive("scale", Role.SCALE)) {
                @Override
                protected Lifetime fromCoordinates(double[] point) {
                    return new Weibull(Math.exp(point[0]), point[1]);
                }

                @Override
                protected Lifetime fromParameters(double[] values) {
                    return new Weibull(values[0], Math.log(values[1]));
                }

                @Override
                protected Lifetime likeWeibull(double shape) {
                    return new Weibull(shape, 0);
                }

                @Override
                protected Lifetime withRelativeVariance(double relativeVariance) {
                    return of(1 / Roots.invert(Weibull::relativeVariance, relativeVariance, 1), 1);
                }

                @Override
                public Optional<Parameter> wearOutShape() {
                    return Optional.of(parameters().get(0));
                }

                @Override
                public List<SpecialCase> specialCases() {
                    return List.of(new SpecialCase(Exponential.FAMILY, false));
                }

                @Override
                public boolean allowsCommonShape() {
                    return true;
                }
            };

    private Weibull(double shape, double logScale) {
        super(shape, logScale);
    }

    private static double relativeVariance(double inverseShape) {
        return Math.expm1(LogGamma.value(1 + 2 * inverseShape) - 2 * LogGamma.value(1 + inverseShape));
    }

    @Override
    public Family family() {
        return FAMILY;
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
