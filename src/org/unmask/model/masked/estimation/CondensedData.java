package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;

/**
 * A few thousand rows that stand for a large table, for searches that need its likelihood's form but not
 * its last digits. Rows of one kind are cut into runs of neighbouring ages, and the middle row of a run takes the
 * count of all. Kinds with few rows, such as the failures of a rare component, stay whole.
 */
final class CondensedData {
    /** A table of no more work than this is used whole; a failure between inspections costs as much as several rows. */
    private static final int SMALL = 5000;

    private static final int COST_OF_INTERVAL = 5;
    private static final int SURVIVOR_RUNS = 1000;
    private static final int FAILURE_RUNS = 2000;
    private static final int FEWEST_RUNS = 50;
    private static final int KINDS_PER_COMPONENT = 4;

    private CondensedData() {}

    /** The same data if they are few. */
    static LifeData of(LifeData data) {
        return of(data, Set.of());
    }

    /** The given rows stand for themselves. */
    static LifeData of(LifeData data, Set<Integer> whole) {
        if (data.size() * (long) COST_OF_INTERVAL <= SMALL) {
            return data;
        }
        int components = data.components().size();
        int[] kindOfSet = kindsOfSets(data);
        int[] sizes = new int[KINDS_PER_COMPONENT * components + 1];
        for (int row = 0; row < data.size(); row++) {
            sizes[kind(data, row, kindOfSet)]++;
        }
        long work = 0;
        int[] lengths = new int[sizes.length];
        for (int kind = 0; kind < sizes.length; kind++) {
            int cost = kind > 0 && kind % 2 == 0 ? COST_OF_INTERVAL : 1;
            int runs = kind == 0 ? SURVIVOR_RUNS : Math.max(FEWEST_RUNS, FAILURE_RUNS / components / cost);
            // An odd length gives every run a middle row.
            lengths[kind] = sizes[kind] / runs | 1;
            work += (long) cost * sizes[kind];
        }
        return work <= SMALL ? data : thinned(data, kindOfSet, lengths, whole);
    }

    private static LifeData thinned(LifeData data, int[] kindOfSet, int[] lengths, Set<Integer> whole) {
        SortedMap<Integer, Long> kept = new TreeMap<>();
        int[] seen = new int[lengths.length];
        int[] middles = new int[lengths.length];
        long[] counts = new long[lengths.length];
        double meanCount = data.systems() / (double) data.size();
        // From the oldest age down, so that the run that is cut short lies where rows matter least.
        for (int row = data.size() - 1; row >= 0; row--) {
            int kind = kind(data, row, kindOfSet);
            if (data.count(row) > lengths[kind] * meanCount
                    || row == data.size() - 1
                    || !whole.isEmpty() && whole.contains(row)) {
                // The oldest row, and one that outweighs a whole run, stand for themselves.
                kept.put(row, data.count(row));
                continue;
            }
            middles[kind] = seen[kind] <= lengths[kind] / 2 ? row : middles[kind];
            counts[kind] += data.count(row);
            if (++seen[kind] == lengths[kind]) {
                kept.put(middles[kind], counts[kind]);
                seen[kind] = 0;
                counts[kind] = 0;
            }
        }
        IntStream.range(0, seen.length)
                .filter(kind -> seen[kind] > 0)
                .forEach(kind -> kept.put(middles[kind], counts[kind]));
        return data.condensed(kept);
    }

    /** 0 for a survivor; odd for a failure at a known age, and the next number for one between inspections. */
    private static int kind(LifeData data, int row, int[] kindOfSet) {
        return kindOfSet[data.candidateSet(row)] + (data.status(row) == LifeStatus.FAILED_BEFORE ? 1 : 0);
    }

    /** Sets are told apart by their least often suspected member, and by whether it is the only one. */
    private static int[] kindsOfSets(LifeData data) {
        long[] rowsOfSet = new long[data.candidateSets().size()];
        for (int row = 0; row < data.size(); row++) {
            rowsOfSet[data.candidateSet(row)]++;
        }
        long[] suspected = new long[data.components().size()];
        for (int set = 0; set < rowsOfSet.length; set++) {
            for (int j : data.candidateSets().get(set)) {
                suspected[j] += rowsOfSet[set];
            }
        }
        return data.candidateSets().stream()
                .mapToInt(set -> Arrays.stream(set)
                        .boxed()
                        .min(Comparator.comparingLong(j -> suspected[j]))
                        .map(rarest -> KINDS_PER_COMPONENT * rarest + (set.length == 1 ? 1 : 3))
                        .orElse(0))
                .toArray();
    }
}
