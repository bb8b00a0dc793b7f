package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.Vectors;

/**
 * Sums over the patterns of failed and working components at one age, without listing them. A {@link Counter} passes
 * the components one by one, forward and backward, so the value and the equivalents take n d steps and the curvature
 * n^2 d, where d is the lesser of the numbers that have failed and that work.
 *
 * <p>The odds of failure are first tilted by one factor, which makes the likeliest pattern that is allowed weigh 1. So
 * nothing underflows, even with hundreds of components.
 */
final class Patterns {
    private final double[] rates;
    private final double age;
    private final Counter counter;

    /** For each component, its weight if it works, if it has failed, and if it fails now and stops the system. */
    private final double[][] weights;

    private double logScale;

    private Patterns(double[] rates, double age, int failed, boolean orFewer, boolean[] candidates) {
        int n = rates.length;
        this.rates = rates;
        this.age = age;
        double[] logFailed = new double[n];
        double[] logOdds = new double[n];
        double fastest = 0;
        for (int j = 0; j < n; j++) {
            logFailed[j] = CutExponential.logProbability(rates[j] * age);
            logOdds[j] = logFailed[j] + rates[j] * age;
            fastest = Math.max(fastest, rates[j]);
        }
        double[] ascending = logOdds.clone();
        Arrays.sort(ascending);
        double logTilt = orFewer ? Math.min(0, -ascending[n - failed - 1]) : -ascending[n - failed];
        logScale = candidates == null ? 0 : Math.log(fastest);
        weights = new double[n][];
        int likelyFailed = 0;
        for (int j = 0; j < n; j++) {
            boolean likely = logOdds[j] + logTilt > 0 || !orFewer && logOdds[j] + logTilt == 0;
            double lesser = Math.exp(-Math.abs(logOdds[j] + logTilt));
            double works = likely ? lesser : 1;
            double stops = candidates != null && candidates[j] ? works * rates[j] / fastest : 0;
            weights[j] = new double[] {works, likely ? 1 : lesser, stops};
            logScale += likely ? logFailed[j] : -rates[j] * age;
            likelyFailed += likely ? 1 : 0;
        }
        logScale += (likelyFailed - failed) * logTilt;
        counter = new Counter(n, failed, orFewer ? Math.exp(logTilt) : 0, candidates != null);
    }

    /** So many components have failed, or fewer. */
    static Patterns atMost(int failed, double[] rates, double age) {
        return new Patterns(rates, age, failed, true, null);
    }

    /** So many have failed, and one more, which is a candidate, fails at this age. */
    static Patterns exactly(int failed, double[] rates, double age, boolean[] candidates) {
        return new Patterns(rates, age, failed, false, candidates);
    }

    static Patterns allFailed(double[] rates, double age) {
        return new Patterns(rates, age, rates.length, false, null);
    }

    Equivalents evidence(Detail detail) {
        int n = rates.length;
        double[][] after = new double[n + 1][];
        after[n] = counter.end();
        for (int j = n - 1; j >= 0; j--) {
            after[j] = counter.back(after[j + 1], weights[j]);
        }
        double total = after[0][0];
        var evidence = new Equivalents(n, detail);
        evidence.logLikelihood = logScale + Math.log(total);
        if (detail != Detail.VALUE) {
            addEquivalents(evidence, after, total, detail == Detail.CURVATURE);
        }
        return evidence;
    }

    private void addEquivalents(Equivalents evidence, double[][] after, double total, boolean curvature) {
        int n = rates.length;
        double[] before = counter.start();
        // For each component passed, the sums so far with that component's weights replaced by their derivatives.
        double[][] varied = new double[n][];
        for (int j = 0; j < n; j++) {
            double x = rates[j] * age;
            double mean = CutExponential.mean(x);
            double[] own = weights[j];
            double works = Vectors.dot(before, counter.back(after[j + 1], new double[] {own[0], 0, 0})) / total;
            double failed = Vectors.dot(before, counter.back(after[j + 1], new double[] {0, own[1], 0})) / total;
            double stops = Vectors.dot(before, counter.back(after[j + 1], new double[] {0, 0, own[2]})) / total;
            evidence.failures[j] = failed + stops;
            evidence.cause[j] = stops;
            evidence.time[j] = age * (works + stops + failed * mean);
            if (curvature) {
                // The derivative of log F in log rate.
                double pull = x < 1 ? 1 - x * mean : x / (Math.exp(x) - 1);
                double[] slopes = {-x * own[0], pull * own[1], (1 - x) * own[2]};
                double[] worth = counter.back(after[j + 1], slopes);
                evidence.curvature[j][j] = x * (x * works - pull * failed + (x - 2) * stops);
                for (int i = 0; i < j; i++) {
                    evidence.curvature[j][i] = Vectors.dot(varied[i], worth) / total;
                    counter.forward(varied[i], own);
                }
                varied[j] = before.clone();
                counter.forward(varied[j], slopes);
            }
            counter.forward(before, own);
        }
    }
}
