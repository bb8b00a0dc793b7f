package org.unmask.data.life;

import java.util.Arrays;
import java.util.Optional;
import org.unmask.numerics.Cholesky;

/**
 * The variance of Turnbull's estimate, from the observed information on the cumulative hazard at the ages where it
 * rises. A failure between two of them, over which the cumulative hazard rises by x, adds e^x / (e^x - 1)^2 to the
 * information on that rise. Where intervals do not overlap, this gives Greenwood's formula.
 */
final class TurnbullVariance {
    /** More ages are taken together in runs, between whose ends the variance is interpolated. */
    private static final int MOST_NODES = 200;

    /** For each of the estimate's ages, how many rises there are before it; one more entry counts them all. */
    private final int[] risesBefore;

    private final int run;

    /** The cumulative hazard after each run of rises, from 0 before the first. */
    private final double[] nodes;

    private final double[] variances;

    /** Takes the numbers of the ages at which the estimate falls, but not to 0. */
    TurnbullVariance(SurvivalEstimate estimate, RiskSets.Failures failures, int[] falls) {
        double[] reliabilities = estimate.reliabilities();
        risesBefore = new int[reliabilities.length + 1];
        Arrays.stream(falls).forEach(k -> risesBefore[k + 1] = 1);
        Arrays.parallelPrefix(risesBefore, Integer::sum);
        run = 1 + (falls.length - 1) / MOST_NODES;
        nodes = new double[1 + (falls.length + run - 1) / run];
        for (int node = 1; node < nodes.length; node++) {
            nodes[node] = -Math.log(reliabilities[falls[Math.min(node * run, falls.length) - 1]]);
        }
        double[][] information = new double[nodes.length][nodes.length];
        // The cumulative hazard at the start is known to be 0.
        information[0][0] = 1e30;
        for (int k = 0; k < reliabilities.length && reliabilities[k] > ObservedShares.NONE_LEFT; k++) {
            add(information, new RiskSets.Interval(k, k + 1), failures.exact()[k]);
        }
        failures.between().forEach((interval, count) -> {
            if (reliabilities[interval.end() - 1] > ObservedShares.NONE_LEFT) {
                add(information, interval, count);
            }
        });
        Optional<Cholesky> factor = Cholesky.of(information, 0);
        variances = new double[nodes.length];
        for (int node = 1; node < nodes.length; node++) {
            double[] unit = new double[nodes.length];
            unit[node] = 1;
            variances[node] = factor.isPresent() ? factor.get().solve(unit)[node] : Double.NaN;
        }
    }

    private void add(double[][] information, RiskSets.Interval interval, double count) {
        int from = risesBefore[interval.first()] / run;
        int to = (risesBefore[interval.end()] + run - 1) / run;
        if (to > from) {
            double half = 2 * Math.sinh((nodes[to] - nodes[from]) / 2);
            double amount = count / (half * half);
            information[from][from] += amount;
            information[to][to] += amount;
            information[to][from] -= amount;
        }
    }

    /** Of the reliability after the fall at the age with this number. */
    double at(int age, double reliability) {
        int to = (risesBefore[age + 1] + run - 1) / run;
        if (reliability <= ObservedShares.NONE_LEFT || to == 0) {
            return 0;
        }
        double share = (-Math.log(reliability) - nodes[to - 1]) / (nodes[to] - nodes[to - 1]);
        return reliability * reliability * (variances[to - 1] + share * (variances[to] - variances[to - 1]));
    }
}
