package org.unmask.kind.covariate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.inference.covariate.Covariate;

/**
 * The rows of a design, divided by one covariate: by its levels, by its values if it has few, and otherwise into three
 * bands with about as many failures each.
 *
 * @param index the covariate's place in the design
 * @param tops the greatest value of each set, ascending
 * @param isBanded whether a set may hold several values
 */
record LevelSets(DesignMatrix design, int index, double[] tops, boolean isBanded, long[] failures) {
    private static final int MOST_VALUES = 12;
    private static final int BANDS = 3;

    static LevelSets of(DesignMatrix design, int index) {
        int most = design.covariates().get(index).isCategory() ? Integer.MAX_VALUE : MOST_VALUES;
        SortedSet<Double> values = new TreeSet<>();
        for (int row = 0; row < design.size() && values.size() <= most; row++) {
            values.add(design.value(row, index) + 0.0);
        }
        boolean isBanded = values.size() > most;
        double[] tops = isBanded
                ? bands(design, index)
                : values.stream().mapToDouble(Double::doubleValue).toArray();
        var sets = new LevelSets(design, index, tops, isBanded, new long[tops.length]);
        for (int row = 0; row < design.size(); row++) {
            sets.failures[sets.setOf(row)] += design.failures(row);
        }
        return sets;
    }

    private static double[] bands(DesignMatrix design, int index) {
        double[] failed = IntStream.range(0, design.size())
                .filter(row -> design.failures(row) > 0)
                .mapToDouble(row -> design.value(row, index) + 0.0)
                .toArray();
        Arrays.sort(failed);
        DoubleStream inner = IntStream.range(1, failed.length == 0 ? 0 : BANDS)
                .mapToDouble(band -> failed[(int) ((failed.length - 1L) * band / BANDS)]);
        return DoubleStream.concat(
                        inner, DoubleStream.of(design.covariates().get(index).greatest() + 0.0))
                .distinct()
                .toArray();
    }

    Covariate covariate() {
        return design.covariates().get(index);
    }

    private int setOf(int row) {
        int place = Arrays.binarySearch(tops, design.value(row, index) + 0.0);
        return place >= 0 ? place : -place - 1;
    }

    IntPredicate rowsOf(int set) {
        double above = set == 0 ? Double.NEGATIVE_INFINITY : tops[set - 1];
        return row -> {
            double value = design.value(row, index);
            return value > above && value <= tops[set];
        };
    }

    /** Up to so many of the sets with failures, those with the most first. */
    List<Integer> withMostFailures(int most) {
        return IntStream.range(0, tops.length)
                .filter(set -> failures[set] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(set -> -failures[set]))
                .limit(most)
                .toList();
    }

    /** A set as a legend names it. */
    String name(int set) {
        Covariate covariate = covariate();
        String from = covariate.show(set == 0 ? covariate.least() : tops[set - 1]);
        return covariate.name() + " " + (isBanded ? from + " to " : "") + covariate.show(tops[set]);
    }
}
