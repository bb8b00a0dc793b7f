package org.unmask.task.forecast;

import java.util.List;

/**
 * A number of failures to come. The limits are whole numbers that enclose the expected value, and are infinite where
 * the model sets none.
 *
 * @param spares the least stock that suffices at the service level
 */
public record CountPrediction(double expected, double lower, double upper, double spares) {
    /** The level of the limits, and the chance that the spares suffice. */
    public record Levels(double confidence, double service) {}

    /** From the distribution of the count under each of some equally likely models. */
    public static CountPrediction of(double expected, List<CountDistribution> counts, Levels levels) {
        double tail = (1 - levels.confidence()) / 2;
        double rounding = 1e-9 * Math.min(1, expected);
        double lower = Math.min(quantile(counts, tail, expected), Math.floor(expected + rounding));
        double upper = Math.max(quantile(counts, 1 - tail, expected), Math.ceil(expected - rounding));
        return new CountPrediction(expected, lower, upper, quantile(counts, levels.service(), expected));
    }

    /** The least whole number at which the mixture's distribution function reaches the probability. */
    private static double quantile(List<CountDistribution> counts, double probability, double guess) {
        double below = -1;
        double above = guess < CountDistribution.LARGEST ? Math.ceil(2 * guess) : 0;
        while (cdf(counts, above) < probability) {
            if (above > CountDistribution.LARGEST) {
                return Double.POSITIVE_INFINITY;
            }
            below = above;
            above = 2 * above + 1;
        }
        while (above - below > 1) {
            double middle = Math.floor((below + above) / 2);
            if (cdf(counts, middle) < probability) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }

    /** The mixture's distribution function. */
    public static double cdf(List<CountDistribution> counts, double k) {
        double sum = 0;
        for (CountDistribution count : counts) {
            sum += count.cdf(k);
        }
        return sum / counts.size();
    }
}
