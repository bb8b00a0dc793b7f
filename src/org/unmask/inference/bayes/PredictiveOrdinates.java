package org.unmask.inference.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.unmask.numerics.LogSum;
import org.unmask.numerics.Vectors;

/**
 * Conditional predictive ordinates: the likelihood of one system given all the others, which is the harmonic mean of
 * its likelihood over the posterior. That holds too for the noisy likelihoods that a chain has accepted.
 *
 * @param logCpo for one system of each term
 * @param lpml the sum of log CPO over all systems
 * @param lpmlError its Monte Carlo standard error, from batches of draws
 */
public record PredictiveOrdinates(double[] logCpo, double lpml, double lpmlError) {
    private static final int BATCHES_PER_CHAIN = 10;

    static PredictiveOrdinates of(List<Tally> chains) {
        double[] counts = chains.get(0).counts;
        double draws = chains.stream().mapToInt(chain -> chain.seen).sum();
        double[] logCpo = new double[counts.length];
        for (int i = 0; i < counts.length; i++) {
            var sum = new LogSum();
            for (Tally chain : chains) {
                sum.add(chain.largest[i] + Math.log(chain.total[i] / draws));
            }
            logCpo[i] = -sum.value();
        }
        double[] batches = chains.stream()
                .flatMap(chain -> chain.batchLpml.stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new PredictiveOrdinates(
                logCpo, Vectors.dot(counts, logCpo), Math.sqrt(StatUtils.variance(batches) / batches.length));
    }

    /** One chain's running sums of each term's inverse likelihood, in units of the largest so far. */
    static final class Tally {
        private final double[] counts;
        private final int batchSize;
        private final double[] largest;
        private final double[] total;
        private final double[] batch;
        private final List<Double> batchLpml = new ArrayList<>();
        private int seen;

        Tally(double[] counts, int draws) {
            this.counts = counts;
            batchSize = Math.max(1, draws / BATCHES_PER_CHAIN);
            largest = new double[counts.length];
            total = new double[counts.length];
            batch = new double[counts.length];
            Arrays.fill(largest, Double.NEGATIVE_INFINITY);
        }

        void add(double[] logLikelihoods) {
            for (int i = 0; i < counts.length; i++) {
                double excess = -logLikelihoods[i] - largest[i];
                double ratio = Math.exp(-Math.abs(excess));
                if (excess > 0) {
                    largest[i] = -logLikelihoods[i];
                    total[i] = total[i] * ratio + 1;
                    batch[i] = batch[i] * ratio + 1;
                } else {
                    total[i] += ratio;
                    batch[i] += ratio;
                }
            }
            if (++seen % batchSize == 0) {
                double lpml = 0;
                for (int i = 0; i < counts.length; i++) {
                    lpml -= counts[i] * (largest[i] + Math.log(batch[i] / batchSize));
                }
                batchLpml.add(lpml);
                Arrays.fill(batch, 0);
            }
        }
    }
}
