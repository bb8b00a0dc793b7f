package org.unmask.system;

import java.util.Arrays;
import org.unmask.numerics.TruncatedExponential;
import org.unmask.system.PatternSum.Weights;

/**
 * How many of some independent components have failed by one age.
 *
 * <p>Where the probability of a pattern could underflow, all odds of failure are multiplied by one factor (exponential
 * tilting) that makes the likeliest allowed pattern weigh 1. So sums keep their digits with hundreds of components, and
 * far into both tails.
 */
public final class FailurePatterns {
    private static final double SMALLEST_UNTILTED = 1e-200;

    /** Cumulative hazards are kept between this and its reciprocal while tilting, so that log odds are finite. */
    static final double LARGEST_HAZARD = 1e300;

    private final double[] cumulativeHazards;
    private final Weights probabilities;
    private final boolean mayUnderflow;

    public FailurePatterns(double[] cumulativeHazards) {
        double[] working = new double[cumulativeHazards.length];
        double[] failed = new double[working.length];
        double rarestPattern = 1;
        for (int j = 0; j < working.length; j++) {
            working[j] = Math.exp(-cumulativeHazards[j]);
            failed[j] = working[j] < 0.9 ? 1 - working[j] : TruncatedExponential.probability(cumulativeHazards[j]);
            rarestPattern *= Math.min(working[j], failed[j]);
        }
        this.cumulativeHazards = cumulativeHazards;
        this.probabilities = new Weights(working, failed, null, 0);
        this.mayUnderflow = rarestPattern < SMALLEST_UNTILTED;
    }

    /** The probability that so many have failed, or more. It is a sum of positive terms, so it is exact when small. */
    double probabilityOfAtLeast(int failed) {
        return new PatternSum(probabilities, failed, 0, 1).total();
    }

    /** So many have failed, or fewer, and not all. */
    public PatternSum atMost(int failed) {
        return sum(failed, true, null);
    }

    /** So many have failed, at least one. */
    public PatternSum exactly(int failed) {
        return sum(failed, false, null);
    }

    /** The density that so many have failed and one more fails at this age, given each component's hazard for that. */
    public PatternSum stoppingAfter(int failed, double[] hazards) {
        return sum(failed, false, hazards);
    }

    private PatternSum sum(int failed, boolean orFewer, double[] hazards) {
        if (!mayUnderflow) {
            return new PatternSum(withStopping(probabilities, hazards), failed, orFewer ? 1 : 0, 0);
        }
        int n = cumulativeHazards.length;
        double[] cumulative = new double[n];
        double[] logFailed = new double[n];
        double[] logOdds = new double[n];
        for (int j = 0; j < n; j++) {
            cumulative[j] = Math.max(1 / LARGEST_HAZARD, Math.min(LARGEST_HAZARD, cumulativeHazards[j]));
            logFailed[j] = Math.log(Math.max(1 / LARGEST_HAZARD, probabilities.failed()[j]));
            logOdds[j] = logFailed[j] + cumulative[j];
        }
        double[] ascending = logOdds.clone();
        Arrays.sort(ascending);
        double logTilt = orFewer ? Math.min(0, -ascending[n - failed - 1]) : -ascending[n - failed];
        double[] workingWeights = new double[n];
        double[] failedWeights = new double[n];
        double logScale = 0;
        int likelyFailed = 0;
        for (int j = 0; j < n; j++) {
            double tilted = logOdds[j] + logTilt;
            boolean likely = tilted > 0 || !orFewer && tilted == 0;
            double lesser = Math.exp(-Math.abs(tilted));
            workingWeights[j] = likely ? lesser : 1;
            failedWeights[j] = likely ? 1 : lesser;
            logScale += likely ? logFailed[j] : -cumulative[j];
            likelyFailed += likely ? 1 : 0;
        }
        var weights = new Weights(workingWeights, failedWeights, null, logScale + (likelyFailed - failed) * logTilt);
        return new PatternSum(withStopping(weights, hazards), failed, orFewer ? Math.exp(logTilt) : 0, 0);
    }

    private static Weights withStopping(Weights weights, double[] hazards) {
        if (hazards == null) {
            return weights;
        }
        double largest = Double.MIN_NORMAL;
        for (double hazard : hazards) {
            largest = Math.max(largest, hazard);
        }
        double[] stopping = new double[hazards.length];
        for (int j = 0; j < stopping.length; j++) {
            stopping[j] = weights.working()[j] * (hazards[j] / largest);
        }
        return new Weights(weights.working(), weights.failed(), stopping, weights.logScale() + Math.log(largest));
    }
}
