package org.unmask.model.srp.estimation;

/**
 * The states of the exact pass. After k failures the future depends only on which replacement parts are still in place.
 * The newest always is, so a state is a set of fewer than {@code sockets} older ones; the other sockets hold originals.
 *
 * <p>Parts are numbered by the failure that installed them, from 1, and 0 stands for any original. States are numbered
 * in the order of their bit patterns. So those after k failures come first among those after k + 1, the states added
 * are those in which part k has survived, and one table serves every step and every system.
 */
final class SocketStates {
    /** State s holds the parts {@code part[start[s]]} up to, but not including, {@code part[start[s + 1]]}. */
    final int[] start;

    final int[] part;

    /** Where a state goes when the part at this place fails, counted within the states added. */
    final int[] afterRepeat;

    /** Where a state that still has an original goes when that fails, counted within the states added. */
    final int[] afterOriginal;

    private final int[] counts;

    SocketStates(int sockets, int failures) {
        int older = Math.max(0, failures - 1);
        int most = Math.min(sockets - 1, older);
        int[][] subsets = subsetCounts(older, most + 1);
        counts = subsets[most];
        start = new int[counts[older] + 1];
        afterOriginal = new int[counts[older]];
        // A set with a given highest part is that part and a smaller set with room for it.
        int[] smaller = new int[counts[older]];
        int[] highest = new int[counts[older]];
        int state = 1;
        for (int newPart = 1; newPart <= older; newPart++) {
            for (int from = 0; from < counts[newPart - 1]; from++) {
                if (size(from) < most) {
                    smaller[state] = from;
                    highest[state] = newPart;
                    start[state + 1] = start[state] + size(from) + 1;
                    state++;
                }
            }
        }
        part = new int[start[state]];
        afterRepeat = new int[part.length];
        for (int s = 1; s < state; s++) {
            System.arraycopy(part, start[smaller[s]], part, start[s], size(s) - 1);
            part[start[s + 1] - 1] = highest[s];
            afterOriginal[s] = size(s) < most ? rank(subsets, most - 1, s, -1) : -1;
            for (int place = start[s]; place < start[s + 1]; place++) {
                afterRepeat[place] = rank(subsets, most - 1, s, place);
            }
        }
    }

    /** Entry [s][n] is the number of sets of at most s out of n parts. */
    private static int[][] subsetCounts(int parts, int sizes) {
        int[][] counts = new int[sizes][parts + 1];
        for (int size = 0; size < sizes; size++) {
            counts[size][0] = 1;
            for (int n = 1; n <= parts; n++) {
                counts[size][n] = counts[size][n - 1] + (size == 0 ? 0 : counts[size - 1][n - 1]);
            }
        }
        return counts;
    }

    /** The position of a state's set, without the part at one place, among the sets of at most {@code room} parts. */
    private int rank(int[][] subsets, int room, int state, int without) {
        int rank = 0;
        int left = room;
        for (int place = start[state + 1] - 1; place >= start[state]; place--) {
            if (place != without) {
                rank += subsets[left--][part[place] - 1];
            }
        }
        return rank;
    }

    /** The number of states after this many failures. */
    int count(int failures) {
        return counts[Math.max(0, failures - 1)];
    }

    /** How many replacement parts a state holds besides the newest. */
    int size(int state) {
        return start[state + 1] - start[state];
    }

    /** What {@link #count} would be, without building anything; it may be astronomical. */
    static double count(int sockets, int failures) {
        int older = Math.max(0, failures - 1);
        double ofSize = 1;
        double total = 1;
        for (int size = 1; size < sockets && size <= older && total < Double.MAX_VALUE; size++) {
            ofSize *= (older - size + 1.0) / size;
            total += ofSize;
        }
        return total;
    }
}
