package org.unmask.task.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.unmask.numerics.StandardNormal;

/**
 * The distribution of a count with a given mean and variance: binomial, Poisson or negative binomial as the variance is
 * below, at or above the mean. So it is exact for like units that fail once, and for a Poisson process.
 */
sealed interface CountDistribution {
    /** Doubles hold every whole number well beyond this; a greater count is taken as infinite. */
    double LARGEST = 1e15;

    /** P(count &le; k). */
    double cdf(double k);

    static CountDistribution of(double mean, double variance) {
        if (!(mean + variance < LARGEST)) {
            return new Tabulated(Double.POSITIVE_INFINITY, new double[] {1});
        }
        if (mean <= 0) {
            return new Tabulated(0, new double[] {1});
        }
        double skewness = (2 * variance / mean - 1) / Math.sqrt(variance);
        if (variance > 400 && Math.abs(skewness) < 0.1) {
            return new NearlyNormal(mean, Math.sqrt(variance), skewness);
        }
        double excess = 1 - mean / Math.max(0, variance);
        if (excess > -1e-9) {
            return Tabulated.of(mean, k -> Math.max(0, mean * (1 - excess) + excess * k) / (k + 1));
        }
        double trials = Math.ceil(mean / (1 - Math.max(0, variance) / mean) * (1 - 1e-12));
        double odds = mean / Math.max(0, trials - mean);
        return Tabulated.of(mean, k -> k < trials ? odds * (trials - k) / (k + 1) : 0);
    }

    /** With corrections for continuity and skewness. */
    record NearlyNormal(double mean, double deviation, double skewness) implements CountDistribution {
        @Override
        public double cdf(double k) {
            double z = Math.max(-9, Math.min(9, (k + 0.5 - mean) / deviation));
            return k < 0 ? 0 : StandardNormal.cdf(z - skewness / 6 * (z * z - 1));
        }
    }

    /** The cumulative probabilities of {@code first} and the counts that follow it. */
    record Tabulated(double first, double[] cumulative) implements CountDistribution {
        private static final double NEGLIGIBLE = 1e-11;
        private static final int LONGEST_TAIL = 20_000;

        /** Works outward from the mean with the ratio P(k + 1) / P(k). */
        static Tabulated of(double mean, DoubleUnaryOperator ratio) {
            double start = Math.rint(mean);
            double[] below = tail(start - 1, -1, k -> k < 0 ? 0 : 1 / ratio.applyAsDouble(k));
            double[] above = tail(start, 1, ratio);
            double[] cumulative = new double[below.length + 1 + above.length];
            double sum = 0;
            for (int i = 0; i < cumulative.length; i++) {
                int offset = i - below.length;
                sum += offset < 0 ? below[-offset - 1] : offset == 0 ? 1 : above[offset - 1];
                cumulative[i] = sum;
            }
            double total = sum;
            Arrays.setAll(cumulative, i -> cumulative[i] / total);
            return new Tabulated(start - below.length, cumulative);
        }

        private static double[] tail(double from, int step, DoubleUnaryOperator factor) {
            double[] weights = new double[32];
            int size = 0;
            double weight = factor.applyAsDouble(from);
            while (weight > NEGLIGIBLE && size < LONGEST_TAIL) {
                weights = size < weights.length ? weights : Arrays.copyOf(weights, 4 * size);
                weights[size++] = weight;
                weight *= factor.applyAsDouble(from + size * step);
            }
            return Arrays.copyOf(weights, size);
        }

        @Override
        public double cdf(double k) {
            return k < first ? 0 : cumulative[(int) Math.min(cumulative.length - 1, k - first)];
        }
    }
}
