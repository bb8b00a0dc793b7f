package org.unmask.task.warranty;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The daily rates of use that the claims of a group show, and the rates of the whole group that they imply. */
final class ObservedUsage {
    /** With fewer units, their spread is too uncertain to correct by. */
    private static final int FEWEST_TO_CORRECT = 30;

    /** The distance between a normal distribution's quartiles, in standard deviations. */
    private static final double QUARTILE_SPAN = 1.349;

    private static final double STEEPEST_WEAR = 5;

    private final DoubleStream.Builder gathered = DoubleStream.builder();
    private double[] sorted;
    private int size;

    /** The sum of log(days observed / age at the first claim), in whole millionths so that row order plays no part. */
    private long logTimeRatios;

    /** Adds a unit by its rate, its age in days at its first claim, and the days that it was observed. */
    void add(double rate, double firstClaim, double observed) {
        gathered.add(rate);
        logTimeRatios += Math.round(1e6 * Math.log(observed / firstClaim));
        size++;
    }

    int size() {
        return size;
    }

    /** The group's rates in ascending order, scaled to a given mean, or else corrected if wear follows the meter. */
    double[] groupRates(OptionalDouble mean, boolean wearsByMeter) {
        if (sorted == null) {
            sorted = size == 0 ? new double[] {1} : gathered.build().sorted().toArray();
        }
        double factor = mean.isPresent()
                ? mean.getAsDouble() / Arrays.stream(sorted).average().orElseThrow()
                : wearsByMeter && size >= FEWEST_TO_CORRECT ? selectionCorrection() : 1;
        return Arrays.stream(sorted).map(rate -> rate * factor).toArray();
    }

    /**
     * Busy units claim more often. If the chance of a claim grows as usage^b, and rates are lognormal with spread s,
     * the rates seen are too high by the factor exp(b s^2). The first claim's share of the time observed then has the
     * distribution u^b whatever the rate, which gives b.
     */
    private double selectionCorrection() {
        double wear = Math.min(STEEPEST_WEAR, 1e6 * size / logTimeRatios);
        double spread = Math.log(sorted[3 * size / 4] / sorted[size / 4]) / QUARTILE_SPAN;
        return Math.exp(-wear * spread * spread);
    }
}
