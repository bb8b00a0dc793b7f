package org.unmask.kind.covariate;

import java.util.Comparator;
import java.util.stream.IntStream;

/** What one pass over the rows tells of a covariate's column. */
final class ColumnTally {
    /** By level; empty for a column of numbers. */
    final long[] units;

    final long[] failures;
    final double mean;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    double leastFailed = Double.POSITIVE_INFINITY;
    double greatestFailed = Double.NEGATIVE_INFINITY;

    ColumnTally(UnitRows rows, int column) {
        units = new long[rows.levels().get(column).size()];
        failures = new long[units.length];
        double first = rows.cells().value(0, column);
        double sum = 0;
        double total = 0;
        for (int row = 0; row < rows.size(); row++) {
            double value = rows.cells().value(row, column);
            long count = rows.units().applyAsLong(row);
            sum += count * (value - first);
            total += count;
            add(value, count, rows.failures().applyAsLong(row));
        }
        mean = first + sum / total;
    }

    private void add(double value, long count, long failed) {
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
        if (failed > 0) {
            leastFailed = value < leastFailed ? value : leastFailed;
            greatestFailed = value > greatestFailed ? value : greatestFailed;
        }
        if (units.length > 0) {
            units[(int) value] += count;
            failures[(int) value] += failed;
        }
    }

    boolean isConstant() {
        return least == greatest;
    }

    boolean hasFailures() {
        return leastFailed <= greatestFailed;
    }

    /** Whether all failures share the least or the greatest value, so that the steepest effect fits best. */
    boolean failsOnlyAtOneEnd() {
        return leastFailed == greatest || greatestFailed == least;
    }

    /** The level with the most units among those that have failures; of equals, the first. */
    int commonestLevel() {
        return IntStream.range(0, units.length)
                .boxed()
                .max(Comparator.comparing((Integer level) -> failures[level] > 0)
                        .thenComparingLong(level -> units[level]))
                .orElseThrow();
    }
}
