package org.unmask.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.numerics.Binomial;

/**
 * Fits with systems left out, whose skewness gives BCa's acceleration. With few distinct records, one system of each is
 * left out in turn. With many, each fit leaves out a random share: cumulants add over systems, so that estimates the
 * same acceleration, to within about 0.002.
 */
final class Jackknife<M> {
    private static final int MOST_FITS = 250;

    private final List<Optional<M>> fits;
    private final double[] weights;

    Jackknife(Resampling<M> sample, long seed, Execution execution) {
        double[] counts = sample.counts();
        boolean oneByOne = counts.length <= MOST_FITS;
        weights = new double[Math.min(counts.length, MOST_FITS)];
        Arrays.setAll(weights, i -> oneByOne ? counts[i] : 1);
        fits = execution.map(
                "Jackknife",
                weights.length,
                i -> sample.refit()
                        .apply(oneByOne ? withoutOne(counts, i) : withoutShare(counts, Seeds.stream(seed, 1, i))));
    }

    private static double[] withoutOne(double[] counts, int record) {
        double[] rest = counts.clone();
        rest[record]--;
        return rest;
    }

    private static double[] withoutShare(double[] counts, SplittableRandom random) {
        double[] rest = new double[counts.length];
        Arrays.setAll(rest, i -> counts[i] - Binomial.draw(counts[i], 1.0 / MOST_FITS, random));
        return rest;
    }

    /** sum(d^3) / (6 sum(d^2)^1.5), where d is the mean of the fits less one fit. Fits that failed are left out. */
    double acceleration(Quantity<M> quantity) {
        double[] values = new double[weights.length];
        double total = 0;
        double mean = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = fits.get(i).isPresent() ? quantity.value(fits.get(i).orElseThrow()) : Double.NaN;
            if (Double.isFinite(values[i])) {
                total += weights[i];
                mean += (values[i] - mean) * weights[i] / total;
            }
        }
        double squares = 0;
        double cubes = 0;
        for (int i = 0; i < values.length; i++) {
            double d = Double.isFinite(values[i]) ? 1 - values[i] / mean : 0;
            squares += weights[i] * d * d;
            cubes += weights[i] * d * d * d;
        }
        double acceleration = Math.signum(mean) * cubes / (6 * squares * Math.sqrt(squares));
        return Double.isFinite(acceleration) ? acceleration : 0;
    }
}
