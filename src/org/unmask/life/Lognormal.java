package org.unmask.life;

import static org.unmask.life.Parameter.Domain.REAL;
import static org.unmask.life.Parameter.positive;

import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Roots;
import org.unmask.numerics.StandardNormal;

/** The logarithm of the age at failure is normal, with mean mu and standard deviation sigma. */
final class Lognormal extends LogLocationScale {
    /** Beyond this cumulative hazard the reliability underflows. */
    private static final double FAR_TAIL = 700;

    Lognormal() {
        super("lognormal", "lognormal", new Parameter("mu", REAL, Role.LOG_SCALE), positive("sigma", Role.SPREAD));
    }

    @Override
    protected Lifetime fromParameters(double[] values) {
        return member(1 / values[1], values[0]);
    }

    @Override
    protected Lifetime likeWeibull(double shape) {
        return member(0.75 * shape, 0);
    }

    @Override
    protected Lifetime withRelativeVariance(double relativeVariance) {
        return of(0, Math.sqrt(Math.log1p(relativeVariance)));
    }

    @Override
    double[] toParameters(double shape, double location) {
        return new double[] {location, 1 / shape};
    }

    @Override
    double standardCumulativeHazard(double z) {
        return -StandardNormal.logSurvival(z);
    }

    @Override
    double standardLogHazard(double z) {
        return StandardNormal.logDensity(z) - StandardNormal.logSurvival(z);
    }

    @Override
    double logHazardAtZero(double shape, double location) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    double standardInverse(double cumulativeHazard) {
        if (cumulativeHazard > FAR_TAIL) {
            return Roots.invert(this::standardCumulativeHazard, cumulativeHazard, Math.sqrt(2 * cumulativeHazard));
        }
        return cumulativeHazard < 1
                ? StandardNormal.quantile(-Math.expm1(-cumulativeHazard))
                : -StandardNormal.quantile(Math.exp(-cumulativeHazard));
    }

    @Override
    void standardDerivatives(double z, double shape, Jet logHazard, Jet cumulativeHazard) {
        double cumulative = standardCumulativeHazard(z);
        double logRate = StandardNormal.logDensity(z) + cumulative;
        double rate = Math.exp(logRate);
        chain(z, shape, logRate, rate - z, rate * (rate - z) - 1, logHazard);
        chain(z, shape, cumulative, rate, rate * (rate - z), cumulativeHazard);
    }

    @Override
    double mean(double shape, double location) {
        return Math.exp(location + 0.5 / (shape * shape));
    }
}
