package org.unmask.task.forecast;

import java.util.Arrays;
import org.unmask.numerics.StandardNormal;

/**
 * The distribution of a count with a given mean and variance: binomial, Poisson or negative binomial as the variance is
 * below, at or above the mean. So it is exact for like units that fail once, and for a Poisson process.
 */
public sealed interface CountDistribution {
    /** Doubles hold every whole number well beyond this; a greater count is taken as infinite. */
    double LARGEST = 1e15;

    /** P(count &le; k). */
    double cdf(double k);

    static CountDistribution of(double mean, double variance) {
        if (!(mean + variance < LARGEST)) {
            return new Tabulated(Double.POSITIVE_INFINITY, new double[] {1}, 0);
        }
        if (mean <= 0) {
            return new Tabulated(0, new double[] {1}, 0);
        }
        double skewness = (2 * variance / mean - 1) / Math.sqrt(variance);
        if (variance > 400 && Math.abs(skewness) < 0.1) {
            return new NearlyNormal(mean, Math.sqrt(variance), skewness);
        }
        double excess = 1 - mean / Math.max(0, variance);
        if (excess > -1e-9) {
            return Tabulated.of(mean, mean * (1 - excess), excess, 1);
        }
        double trials = Math.ceil(mean / (1 - Math.max(0, variance) / mean) * (1 - 1e-12));
        return Tabulated.of(mean, mean * trials, -mean, Math.max(0, trials - mean));
    }

    /** With corrections for continuity and skewness. */
    record NearlyNormal(double mean, double deviation, double skewness) implements CountDistribution {
        @Override
        public double cdf(double k) {
            double z = Math.max(-9, Math.min(9, (k + 0.5 - mean) / deviation));
            return k < 0 ? 0 : StandardNormal.cdf(z - skewness / 6 * (z * z - 1));
        }
    }

    /** Running sums, up to the place {@code last}, of weights in proportion to P(first), P(first + 1) and so on. */
    record Tabulated(double first, double[] sums, int last) implements CountDistribution {
        private static final double NEGLIGIBLE = 1e-11;
        private static final int LONGEST_TAIL = 20_000;

        /**
         * By Panjer's recursion P(k + 1) / P(k) = (a + b k) / (c (k + 1)). It goes down from the mean, whose weight is
         * 1, to the first count that matters, and then up.
         */
        static Tabulated of(double mean, double a, double b, double c) {
            double centre = Math.rint(mean);
            double first = centre;
            double weight = 1;
            while (first > 0 && first > centre - LONGEST_TAIL) {
                double below = weight * (c * first / (a + b * (first - 1)));
                if (!(below > NEGLIGIBLE)) {
                    break;
                }
                weight = below;
                first--;
            }
            double[] sums = new double[2 * (int) (centre - first) + 32];
            double sum = 0;
            int size = 0;
            for (double k = first; k <= centre || weight > NEGLIGIBLE && k <= centre + LONGEST_TAIL; k++) {
                sums = size < sums.length ? sums : Arrays.copyOf(sums, 2 * size);
                sum += weight;
                sums[size++] = sum;
                weight *= (a + b * k) / (c * (k + 1));
            }
            return new Tabulated(first, sums, size - 1);
        }

        @Override
        public double cdf(double k) {
            return k < first ? 0 : sums[(int) Math.min(last, k - first)] / sums[last];
        }
    }
}
