package org.unmask.data.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * The records of systems that are not repaired. Equal records are merged into one row with a count, and rows ascend by
 * time, then by the rest of their content, so nothing depends on the order in which they came.
 *
 * @param candidateSets each as ascending component numbers; the arrays must not be changed
 */
public record LifeData(
        List<String> components, List<int[]> candidateSets, LifeColumns rows, long systems, long failures) {
    /** The candidate set of a survivor, which is empty. */
    public static final int NO_CANDIDATES = 0;

    public LifeData {
        components = List.copyOf(components);
        candidateSets = List.copyOf(candidateSets);
    }

    /**
     * The same rows with components merged or left out. Every failure must keep a candidate.
     *
     * @param places each old component's place among the new ones, or -1
     */
    public LifeData regrouped(List<String> newComponents, int[] places) {
        List<int[]> sets = new ArrayList<>();
        for (int[] set : candidateSets) {
            IntStream kept = IntStream.of(set).map(old -> places[old]).filter(place -> place >= 0);
            sets.add(kept.sorted().distinct().toArray());
        }
        return new LifeData(newComponents, sets, rows, systems, failures);
    }

    /** Some of the rows, with other counts that add up to as many systems and failures. */
    public LifeData condensed(SortedMap<Integer, Long> counts) {
        var kept = new LifeColumns(counts.size());
        counts.forEach((row, count) -> kept.add(time(row), lastOk(row), entry(row), count, candidateSet(row)));
        return new LifeData(components, candidateSets, kept, systems, failures);
    }

    public int size() {
        return rows.size();
    }

    public double oldestAge() {
        return size() == 0 ? 0 : time(size() - 1);
    }

    public LifeStatus status(int row) {
        if (candidateSet(row) == NO_CANDIDATES) {
            return LifeStatus.SURVIVED;
        }
        return lastOk(row) < time(row) ? LifeStatus.FAILED_BEFORE : LifeStatus.FAILED;
    }

    public double time(int row) {
        return rows.time(row);
    }

    /** See {@link Observation#lastOk()}. */
    public double lastOk(int row) {
        return rows.lastOk(row);
    }

    public double entry(int row) {
        return rows.entry(row);
    }

    public long count(int row) {
        return rows.count(row);
    }

    /** Every row's count, as the weights from which resampling starts. */
    public double[] counts() {
        double[] counts = new double[size()];
        Arrays.setAll(counts, rows::count);
        return counts;
    }

    /** The row's place in {@link #candidateSets()}. */
    public int candidateSet(int row) {
        return rows.set(row);
    }

    /** The components that may have caused the row's failure: all of them if none was named. */
    public int[] candidates(int row) {
        return candidateSets.get(candidateSet(row));
    }
}
