package org.unmask.life;

import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Roots;
import org.unmask.numerics.StandardNormal;

/** The logarithm of the age at failure is normal, with mean mu and standard deviation sigma. */
final class Lognormal extends LogLocationScale {
    static final Family FAMILY =
            new Family(
                    "lognormal",
                    "lognormal",
                    new Parameter("mu", Parameter.Domain.REAL, Role.LOG_SCALE),
                    Parameter.positive("sigma", Role.SPREAD)) {
                @Override
                protected Lifetime fromCoordinates(double[] point) {
                    return new Lognormal(Math.exp(point[0]), point[1]);
                }

                @Override
                protected Lifetime fromParameters(double[] values) {
                    return new Lognormal(1 / values[1], values[0]);
                }

                @Override
                protected Lifetime likeWeibull(double shape) {
                    return new Lognormal(0.75 * shape, 0);
                }

                @Override
                protected Lifetime withRelativeVariance(double relativeVariance) {
                    return of(0, Math.sqrt(Math.log1p(relativeVariance)));
                }
            };

    /** Beyond this cumulative hazard the reliability underflows. */
    private static final double FAR_TAIL = 700;

    private Lognormal(double inverseSigma, double mu) {
        super(inverseSigma, mu);
    }

    @Override
    public Family family() {
        return FAMILY;
    }

    @Override
    public double[] parameters() {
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
    double logHazardAtZero() {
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
    void standardDerivatives(double z, Jet logHazard, Jet cumulativeHazard) {
        double cumulative = standardCumulativeHazard(z);
        double logRate = StandardNormal.logDensity(z) + cumulative;
        double rate = Math.exp(logRate);
        chain(z, logRate, rate - z, rate * (rate - z) - 1, logHazard);
        chain(z, cumulative, rate, rate * (rate - z), cumulativeHazard);
    }

    @Override
    public double mean() {
        return Math.exp(location + 0.5 / (shape * shape));
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new Lognormal(shape, location + Math.log(factor));
    }
}
