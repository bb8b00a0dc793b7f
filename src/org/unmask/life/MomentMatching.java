package org.unmask.life;

import java.util.function.DoubleUnaryOperator;
import org.unmask.numerics.Quadrature;
import org.unmask.numerics.Roots;

/** Finds the member of a family that has a given mean and variance. */
public final class MomentMatching {
    /** The relative error allowed in a variance. */
    static final double TOLERANCE = 1e-6;

    private static final double STEP = 1.0 / 32;
    private static final double OLDEST = 1e150;

    private MomentMatching() {}

    /** Both are positive. Throws {@link IllegalArgumentException}, worded for the user, if there is no such member. */
    public static Lifetime match(Family family, double mean, double variance) {
        return withMean(family.withRelativeVariance(variance / mean / mean), mean);
    }

    /** The member of a one-parameter family that has this mean. */
    public static Lifetime match(Family family, double mean) {
        return withMean(family.likeWeibull(1), mean);
    }

    private static Lifetime withMean(Lifetime life, double mean) {
        // Family.of refuses the parameters if a failed search has left them NaN.
        return life.family().of(life.rescaled(mean / life.mean()).parameters());
    }

    /** Searches the members that {@link Family#likeWeibull} gives, so any further shapes keep their starting values. */
    static Lifetime search(Family family, double wanted) {
        double inverseShape = family.dimension() == 1
                ? 1
                : Roots.invert(inverse -> relativeVariance(family.likeWeibull(1 / inverse)), wanted, Math.sqrt(wanted));
        Lifetime life = family.likeWeibull(1 / inverseShape);
        if (!(Math.abs(relativeVariance(life) / wanted - 1) <= TOLERANCE)) {
            throw new IllegalArgumentException(
                    "No %s life was found with this mean and variance. Give its parameters instead."
                            .formatted(family.title()));
        }
        return life;
    }

    private static double relativeVariance(Lifetime life) {
        double square = moment(life, 2);
        return Double.isInfinite(square) ? square : square / Math.pow(life.mean(), 2) - 1;
    }

    /**
     * E[T^power], as an integral over u, where log age = log median + width sinh(u). It may be infinite. Ages beyond
     * the range of a double are left out, which shows only if the moment barely exists.
     */
    static double moment(Lifetime life, int power) {
        double median = life.quantile(0.5);
        if (Double.isNaN(median)) {
            return Double.NaN;
        }
        // Far out, reliability must fall faster than age^-power.
        double far = Math.sqrt(OLDEST);
        double tailPower = (life.cumulativeHazard(OLDEST) - life.cumulativeHazard(far)) / Math.log(far);
        if (median > OLDEST || tailPower <= power * (1 + TOLERANCE)) {
            return Double.POSITIVE_INFINITY;
        }
        double width = 1 / (median * life.hazard(median));
        DoubleUnaryOperator integrand = u -> {
            double logAge = Math.log(median) + width * Math.sinh(u);
            double age = Math.exp(logAge);
            double term = Math.exp((power + 1) * logAge + life.logHazard(age) - life.cumulativeHazard(age));
            return Double.isFinite(term) ? term * width * Math.cosh(u) : 0;
        };
        return Quadrature.overRealLine(integrand, 0, STEP);
    }
}
