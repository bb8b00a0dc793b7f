package org.unmask.data.life;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The records of systems that are not repaired. Equal records are merged into one row with a count, and rows ascend by
 * time, then by the rest of their content, so nothing depends on the order in which they came.
 *
 * @param candidateSets each as ascending component numbers; the arrays must not be changed
 * @param listedSets likewise, the sets that were listed for failures whose cause a teardown then found
 */
public record LifeData(
        List<String> components,
        List<int[]> candidateSets,
        List<int[]> listedSets,
        LifeColumns rows,
        long systems,
        long failures) {
    /** The candidate set of a survivor, which is empty. */
    public static final int NO_CANDIDATES = 0;

    public LifeData {
        components = List.copyOf(components);
        candidateSets = List.copyOf(candidateSets);
        listedSets = List.copyOf(listedSets);
    }

    /**
     * The same rows with components merged or left out. Every failure must keep a candidate.
     *
     * @param places each old component's place among the new ones, or -1
     */
    public LifeData regrouped(List<String> newComponents, int[] places) {
        UnaryOperator<int[]> renumbered = set -> IntStream.of(set)
                .map(old -> places[old])
                .filter(place -> place >= 0)
                .sorted()
                .distinct()
                .toArray();
        List<int[]> sets = candidateSets.stream().map(renumbered).toList();
        return new LifeData(
                newComponents, sets, listedSets.stream().map(renumbered).toList(), rows, systems, failures);
    }

    /** Some of the rows, with other counts that add up to as many systems and failures. */
    public LifeData condensed(SortedMap<Integer, Long> counts) {
        return new LifeData(components, candidateSets, listedSets, rows.condensed(counts), systems, failures);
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

    /** The components that may have caused the row's failure: all if none was named, and one after a teardown. */
    public int[] candidates(int row) {
        return candidateSets.get(candidateSet(row));
    }

    /** Whether a teardown found the cause of the row's failure, which is then its one candidate. */
    public boolean isTornDown(int row) {
        return rows.listedSet(row) != LifeColumns.NO_TEARDOWN;
    }

    /** For a row that was torn down, its place in {@link #listedSets()}. */
    public int listedSet(int row) {
        return rows.listedSet(row);
    }

    /** The candidates as they were listed before any teardown. */
    public int[] listed(int row) {
        return isTornDown(row) ? listedSets.get(rows.listedSet(row)) : candidates(row);
    }

    /** How many failures had their cause found by a teardown. */
    public long teardowns() {
        return IntStream.range(0, size())
                .filter(this::isTornDown)
                .mapToLong(this::count)
                .sum();
    }

    public CovariateValues covariates() {
        return rows.covariates();
    }
}
