package org.unmask.core.masked;

import java.util.Arrays;
import java.util.Comparator;
import org.unmask.core.life.LifeData;
import org.unmask.core.life.LifeStatus;

/**
 * Weights that let a few thousand rows stand for a large table, for searches that need its likelihood's form but not
 * its last digits. Rows of one kind are cut into runs of neighbouring ages, and the middle row of a run takes the
 * weight of all. Kinds with few rows, such as the failures of a rare component, stay whole.
 */
final class Digest {
    /** A table of no more work than this is used whole; a failure between inspections costs as much as several rows. */
    private static final int SMALL = 5000;

    private static final int COST_OF_INTERVAL = 5;
    private static final int SURVIVOR_RUNS = 1000;
    private static final int FAILURE_RUNS = 2000;
    private static final int FEWEST_RUNS = 50;
    private static final int KINDS_PER_COMPONENT = 4;

    private Digest() {}

    /** The weights for these counts, or the same array if the table is small. */
    static double[] of(LifeData data, double[] counts) {
        int components = data.components().size();
        int[] kindOfSet = kindsOfSets(data);
        int[] sizes = new int[KINDS_PER_COMPONENT * components + 1];
        long work = 0;
        for (int row = 0; row < counts.length; row++) {
            int kind = kind(data, row, kindOfSet);
            sizes[kind]++;
            work += kind > 0 && kind % 2 == 0 ? COST_OF_INTERVAL : 1;
        }
        if (work <= SMALL) {
            return counts;
        }
        int[] lengths = new int[sizes.length];
        Arrays.setAll(lengths, kind -> {
            int runs = kind == 0 ? SURVIVOR_RUNS : FAILURE_RUNS / components / (kind % 2 == 0 ? COST_OF_INTERVAL : 1);
            // An odd length gives every run a middle row.
            return sizes[kind] / Math.max(runs, FEWEST_RUNS) | 1;
        });
        return thinned(data, counts, kindOfSet, lengths);
    }

    private static double[] thinned(LifeData data, double[] counts, int[] kindOfSet, int[] lengths) {
        double[] weights = new double[counts.length];
        int[] seen = new int[lengths.length];
        int[] holders = new int[lengths.length];
        // From the oldest age down, so that the run that is cut short lies where rows matter least.
        for (int row = counts.length - 1; row >= 0; row--) {
            int kind = kind(data, row, kindOfSet);
            // A row that outweighs a whole run stands for itself.
            if (counts[row] > lengths[kind] * (double) data.systems() / counts.length) {
                weights[row] = counts[row];
                continue;
            }
            if (seen[kind] == 0) {
                holders[kind] = row;
            } else if (seen[kind] <= lengths[kind] / 2) {
                weights[row] = weights[holders[kind]];
                weights[holders[kind]] = 0;
                holders[kind] = row;
            }
            weights[holders[kind]] += counts[row];
            seen[kind] = seen[kind] + 1 == lengths[kind] ? 0 : seen[kind] + 1;
        }
        return weights;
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
