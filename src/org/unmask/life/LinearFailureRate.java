package org.unmask.life;

import java.util.List;
import org.apache.commons.numbers.gamma.Erfcx;
import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Roots;

/** h(t) = alpha + beta t. The coordinates are alpha and beta themselves, since either may be exactly zero. */
record LinearFailureRate(double alpha, double beta) implements Lifetime {
    /** That of a Rayleigh life, where alpha is zero. */
    private static final double LEAST_RELATIVE_VARIANCE = 4 / Math.PI - 1;

    private static final Parameter ALPHA = new Parameter("alpha", Parameter.Domain.NON_NEGATIVE, Role.RATE);
    private static final Parameter BETA = new Parameter("beta", Parameter.Domain.NON_NEGATIVE, Role.RATE_SLOPE);

    static final Family FAMILY = new Family("lfr", "linear-failure-rate", ALPHA, BETA) {
        @Override
        protected Lifetime fromCoordinates(double[] point) {
            return new LinearFailureRate(point[0], point[1]);
        }

        @Override
        protected Lifetime likeWeibull(double shape) {
            return new LinearFailureRate(Math.max(2 - shape, 0.1), Math.max(shape - 1, 0.1));
        }

        @Override
        protected Lifetime withRelativeVariance(double relativeVariance) {
            if (!(relativeVariance >= LEAST_RELATIVE_VARIANCE && relativeVariance <= 1)) {
                throw new IllegalArgumentException(
                        "The variance of a linear-failure-rate life is from 0.274 to 1 times the square of its mean.");
            }
            return relativeVariance > 1 - MomentMatching.TOLERANCE
                    ? of(1, 0)
                    : of(Roots.invert(LinearFailureRate::relativeVariance, relativeVariance, 1), 1);
        }

        @Override
        public List<SpecialCase> specialCases() {
            return List.of(new SpecialCase(Exponential.FAMILY, true));
        }
    };

    /** With beta = 1, E[H(T)] = 1 gives E[T^2] = 2 (1 - alpha mean). */
    private static double relativeVariance(double alpha) {
        double mean = new LinearFailureRate(alpha, 1).mean();
        return 2 * (1 - alpha * mean) / (mean * mean) - 1;
    }

    @Override
    public Family family() {
        return FAMILY;
    }

    @Override
    public double[] parameters() {
        return new double[] {alpha, beta};
    }

    @Override
    public double[] coordinates() {
        return parameters();
    }

    @Override
    public double logHazard(double age) {
        return Math.log(alpha + beta * age);
    }

    @Override
    public double cumulativeHazard(double age) {
        return (alpha + (beta == 0 ? 0 : beta * age / 2)) * age;
    }

    @Override
    public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
        double hazard = alpha + beta * age;
        if (hazard == 0) {
            logHazard.set(Double.NEGATIVE_INFINITY, 1, age, 0, 0, 0);
        } else {
            double a = 1 / hazard;
            double b = age * a;
            logHazard.set(Math.log(hazard), a, b, -a * a, -a * b, -b * b);
        }
        cumulativeHazard.set(cumulativeHazard(age), age, age * age / 2, 0, 0, 0);
    }

    @Override
    public double ageAt(double cumulativeHazard) {
        if (cumulativeHazard == 0 || cumulativeHazard == Double.POSITIVE_INFINITY) {
            return cumulativeHazard;
        }
        return 2 * cumulativeHazard / (alpha + Math.sqrt(alpha * alpha + 2 * beta * cumulativeHazard));
    }

    @Override
    public double mean() {
        double root = Math.sqrt(2 * beta);
        return beta == 0 ? 1 / alpha : Math.sqrt(Math.PI) / root * Erfcx.value(alpha / root);
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new LinearFailureRate(alpha / factor, beta / factor / factor);
    }
}
