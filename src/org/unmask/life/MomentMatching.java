package org.unmask.life;

import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.numerics.Roots;

/** Finds the member of a family that has a given mean and variance. */
public final class MomentMatching {
    /** The squared coefficient of variation of a Rayleigh life, the least that a linear failure rate reaches. */
    private static final double RAYLEIGH_SPREAD = 4 / Math.PI - 1;

    private MomentMatching() {}

    /** Both are positive. Throws {@link IllegalArgumentException}, worded for the user, if there is no such member. */
    public static Lifetime match(Family family, double mean, double variance) {
        double spread = variance / mean / mean;
        Lifetime shaped =
                switch (family.id()) {
                    case "exponential" -> exponential(spread);
                    case "weibull" -> family.of(1 / Roots.invert(MomentMatching::weibullSpread, spread, 1), 1);
                    case "gamma" -> family.of(1 / spread, 1);
                    case "lognormal" -> family.of(0, Math.sqrt(Math.log1p(spread)));
                    case "loglogistic" ->
                        family.of(2 + 1 / Roots.invert(MomentMatching::logLogisticSpread, spread, 1), 1);
                    default -> linearFailureRate(spread);
                };
        return family.of(shaped.rescaled(mean / shaped.mean()).parameters());
    }

    private static Lifetime exponential(double spread) {
        if (Math.abs(spread - 1) > 1e-6) {
            throw new IllegalArgumentException("The variance of an exponential life is the square of its mean.");
        }
        return Families.EXPONENTIAL.of(1);
    }

    private static double weibullSpread(double inverseShape) {
        return Math.expm1(LogGamma.value(1 + 2 * inverseShape) - 2 * LogGamma.value(1 + inverseShape));
    }

    /** The argument is 1 / (shape - 2), since the variance is infinite unless the shape exceeds 2. */
    private static double logLogisticSpread(double inverseExcess) {
        double angle = Math.PI / (2 + 1 / inverseExcess);
        return Math.tan(angle) / angle - 1;
    }

    private static Lifetime linearFailureRate(double spread) {
        if (!(spread >= RAYLEIGH_SPREAD && spread <= 1)) {
            throw new IllegalArgumentException(
                    "The variance of a linear-failure-rate life is from 0.274 to 1 times the square of its mean.");
        }
        return spread > 1 - 1e-6
                ? Families.LFR.of(1, 0)
                : Families.LFR.of(Roots.invert(MomentMatching::linearRateSpread, spread, 1), 1);
    }

    /** With beta = 1, E[H(T)] = 1 gives E[T^2] = 2 (1 - alpha mean). */
    private static double linearRateSpread(double alpha) {
        double mean = Families.LFR.of(alpha, 1).mean();
        return 2 * (1 - alpha * mean) / (mean * mean) - 1;
    }
}
