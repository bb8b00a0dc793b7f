package org.unmask.life;

import static org.unmask.life.Parameter.positive;

import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Roots;

/** R(t) = 1 / (1 + (t / scale)^shape). The mean is infinite unless shape &gt; 1. */
final class LogLogistic extends LogLocationScale {
    LogLogistic() {
        super("loglogistic", "log-logistic", positive("shape", Role.EXPONENT), positive("scale", Role.SCALE));
    }

    @Override
    protected Lifetime likeWeibull(double shape) {
        return member(1.3 * shape, 0);
    }

    @Override
    protected Lifetime withRelativeVariance(double relativeVariance) {
        return of(2 + 1 / Roots.invert(LogLogistic::relativeVariance, relativeVariance, 1), 1);
    }

    /** The argument is 1 / (shape - 2), since the variance is infinite unless the shape exceeds 2. */
    private static double relativeVariance(double inverseExcess) {
        double angle = Math.PI / (2 + 1 / inverseExcess);
        return Math.tan(angle) / angle - 1;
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
    void standardDerivatives(double z, double shape, Jet logHazard, Jet cumulativeHazard) {
        double odds = Math.exp(-Math.abs(z));
        double rest = Math.log1p(odds);
        double failed = (z > 0 ? 1 : odds) / (1 + odds);
        double working = (z > 0 ? odds : 1) / (1 + odds);
        chain(z, shape, Math.min(z, 0) - rest, working, -failed * working, logHazard);
        chain(z, shape, Math.max(z, 0) + rest, failed, failed * working, cumulativeHazard);
    }

    @Override
    double mean(double shape, double location) {
        double angle = Math.PI / shape;
        return shape > 1 ? Math.exp(location) * angle / Math.sin(angle) : Double.POSITIVE_INFINITY;
    }
}
