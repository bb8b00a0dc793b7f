package org.unmask.life;

import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Roots;

/** R(t) = 1 / (1 + (t / scale)^shape). The mean is infinite unless shape &gt; 1. */
final class LogLogistic extends LogLocationScale {
    static final Family FAMILY =
            new Family(
                    "loglogistic",
                    "log-logistic",
                    Parameter.positive("shape", Role.EXPONENT),
                    Parameter.positive("scale", Role.SCALE)) {
                @Override
                protected Lifetime fromCoordinates(double[] point) {
                    return new LogLogistic(Math.exp(point[0]), point[1]);
                }

                @Override
                protected Lifetime fromParameters(double[] values) {
                    return new LogLogistic(values[0], Math.log(values[1]));
                }

                @Override
                protected Lifetime likeWeibull(double shape) {
                    return new LogLogistic(1.3 * shape, 0);
                }

                @Override
                protected Lifetime withRelativeVariance(double relativeVariance) {
                    return of(2 + 1 / Roots.invert(LogLogistic::relativeVariance, relativeVariance, 1), 1);
                }
            };

    private LogLogistic(double shape, double logScale) {
        super(shape, logScale);
    }

    /** The argument is 1 / (shape - 2), since the variance is infinite unless the shape exceeds 2. */
    private static double relativeVariance(double inverseExcess) {
        double angle = Math.PI / (2 + 1 / inverseExcess);
        return Math.tan(angle) / angle - 1;
    }

    @Override
    public Family family() {
        return FAMILY;
    }

    @Override
    double standardCumulativeHazard(double z) {
        return Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
    }

    @Override
    double standardLogHazard(double z) {
        return -standardCumulativeHazard(-z);
    }

    @Override
    double standardInverse(double cumulativeHazard) {
        return cumulativeHazard + Math.log(-Math.expm1(-cumulativeHazard));
    }

    @Override
    void standardDerivatives(double z, Jet logHazard, Jet cumulativeHazard) {
        double odds = Math.exp(-Math.abs(z));
        double rest = Math.log1p(odds);
        double failed = (z > 0 ? 1 : odds) / (1 + odds);
        double working = (z > 0 ? odds : 1) / (1 + odds);
        chain(z, Math.min(z, 0) - rest, working, -failed * working, logHazard);
        chain(z, Math.max(z, 0) + rest, failed, failed * working, cumulativeHazard);
    }

    @Override
    public double mean() {
        double angle = Math.PI / shape;
        return shape > 1 ? Math.exp(location) * angle / Math.sin(angle) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new LogLogistic(shape, location + Math.log(factor));
    }
}
