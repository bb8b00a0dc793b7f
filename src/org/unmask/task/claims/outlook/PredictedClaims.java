package org.unmask.task.claims.outlook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.task.claims.rate.Repeats;
import org.unmask.task.forecast.CountDistribution;
import org.unmask.task.forecast.CountPrediction;

/**
 * The claims to come of one part, or of all.
 *
 * @param expected as {@link Window#entries}
 * @param draws the same under equally likely rates
 */
record PredictedClaims(double[] expected, List<double[]> draws, Repeats repeats) {
    /** Draws are averaged in so many classes by size, since each class needs a distribution of its own. */
    private static final int CLASSES = 100;

    /** The same uncertainty around other expected values. */
    PredictedClaims movedTo(double[] other) {
        List<double[]> moved = new ArrayList<>();
        for (double[] draw : draws) {
            double[] entries = new double[draw.length];
            Arrays.setAll(entries, i -> expected[i] > 0 ? draw[i] * other[i] / expected[i] : other[i]);
            moved.add(entries);
        }
        return new PredictedClaims(other, moved, repeats);
    }

    /** With each entry times a factor. */
    PredictedClaims weighted(IntToDoubleFunction factor) {
        return movedTo(IntStream.range(0, expected.length)
                .mapToDouble(i -> expected[i] * factor.applyAsDouble(i))
                .toArray());
    }

    /** Equally likely means of the count. */
    double[] means(Window window) {
        double[] sorted = draws.stream().mapToDouble(window::sum).sorted().toArray();
        double[] means = new double[CLASSES];
        for (int i = 0; i < sorted.length; i++) {
            means[i * CLASSES / sorted.length] += sorted[i] * CLASSES / sorted.length;
        }
        return means;
    }

    List<CountDistribution> distributions(Window window) {
        double dispersion = repeats.dispersion(window.days());
        return Arrays.stream(means(window))
                .mapToObj(mean -> CountDistribution.of(mean, dispersion * mean))
                .toList();
    }

    CountPrediction count(Window window, CountPrediction.Levels levels) {
        return CountPrediction.of(window.sum(expected), distributions(window), levels);
    }
}
