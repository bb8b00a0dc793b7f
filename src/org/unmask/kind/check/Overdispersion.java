package org.unmask.kind.check;

import java.util.Arrays;

/**
 * The likelihood-ratio test of whether systems fail at rates of their own: each at the model's times a gamma factor of
 * mean 1.
 *
 * @param variance of that factor; 0 unless the systems plainly differ
 */
record Overdispersion(double variance) {
    /** Rates that differ by less than a tenth are alike enough. */
    private static final double LEAST_VARIANCE = 0.01;

    private static final double MOST_VARIANCE = 1000;
    private static final double STEP = 1.4;

    /** Takes each system's failures, and how many the model expects of it. */
    static Overdispersion test(int[] failures, double[] expected, double level) {
        double best = 0;
        double bestGain = 0;
        for (double variance = LEAST_VARIANCE; variance < MOST_VARIANCE; variance *= STEP) {
            double gain = gain(failures, expected, variance);
            if (!(gain > bestGain)) {
                break;
            }
            best = variance;
            bestGain = gain;
        }
        // The variance 0 lies on a bound, which halves the p-value.
        boolean differ = failures.length > 1 && PlainMisfit.isBeyondChance(2 * bestGain, 1, 2 * level);
        return new Overdispersion(differ ? best : 0);
    }

    /** The negative binomial log-likelihood, less the Poisson one. */
    private static double gain(int[] failures, double[] expected, double variance) {
        double[] rising = new double[Arrays.stream(failures).max().orElse(0) + 1];
        for (int n = 1; n < rising.length; n++) {
            rising[n] = rising[n - 1] + Math.log1p((n - 1) * variance);
        }
        double gain = 0;
        for (int i = 0; i < failures.length; i++) {
            gain += rising[failures[i]] - (1 / variance + failures[i]) * Math.log1p(variance * expected[i]);
            gain += expected[i];
        }
        return gain;
    }

    /** The mean of a system's factor, given its record. */
    double factor(int failures, double expected) {
        return (1 + variance * failures) / (1 + variance * expected);
    }
}
