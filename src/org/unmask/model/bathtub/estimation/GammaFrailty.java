package org.unmask.model.bathtub.estimation;

import org.unmask.life.Jet;

/** What follows when each system's intensity is multiplied by its own gamma factor of mean 1. */
public final class GammaFrailty {
    /** With this variance, nearly all failures belong to one system in a hundred. */
    static final double LARGEST_VARIANCE = 1000;

    /** Below this the derivatives of log(1 + u) / u lose digits, and its series has converged after a few terms. */
    private static final double SMALL = 0.02;

    private static final int TERMS = 10;

    private GammaFrailty() {}

    /** Minus the logarithm of the chance of no failure, where so many are expected. */
    public static double hazard(double expected, double variance) {
        return variance == 0 ? expected : Math.log1p(variance * expected) / variance;
    }

    /**
     * What takes the place of -expected in a system's log-likelihood: with k = 1 / variance, the logarithm of Gamma(k +
     * n) / Gamma(k) k^k / (k + expected)^(k + n). It is exact down to a variance of 0.
     *
     * @param at the variance's coordinate, on which the expected failures do not depend
     */
    static Jet logFactor(int failures, Jet expected, int at, double variance) {
        var theta = new Jet(expected.dimension());
        theta.value = variance;
        theta.addSlope(at, 1);
        Jet product = expected.times(theta);
        Jet sum = expected.times(logOverArgument(product)).times(-1);
        sum.add(-failures, product.plus(1).log());
        for (int j = 1; j < failures; j++) {
            double slope = j / (1 + j * variance);
            sum.value += Math.log1p(j * variance);
            sum.addSlope(at, slope);
            sum.addCurvature(at, at, -slope * slope);
        }
        return sum;
    }

    /** log(1 + u) / u. */
    private static Jet logOverArgument(Jet argument) {
        double u = argument.value;
        if (u >= SMALL) {
            double value = Math.log1p(u) / u;
            double slope = (1 / (1 + u) - value) / u;
            return argument.apply(value, slope, (-1 / ((1 + u) * (1 + u)) - 2 * slope) / u);
        }
        double value = 0;
        double slope = 0;
        double curvature = 0;
        for (int k = TERMS; k >= 0; k--) {
            curvature = curvature * u + 2 * slope;
            slope = slope * u + value;
            value = value * u + (k % 2 == 0 ? 1.0 : -1.0) / (k + 1);
        }
        return argument.apply(value, slope, curvature);
    }
}
