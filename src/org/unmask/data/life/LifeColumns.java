package org.unmask.data.life;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;

/** Rows of life data, stored by column: 12 bytes a row unless there is more to them than an age and candidates. */
final class LifeColumns {
    /** The listed set of a row that had no teardown. */
    static final int NO_TEARDOWN = -1;

    private static final double AT_TIME = Double.MAX_VALUE;

    private GrowingColumn lastOks = new GrowingColumn(AT_TIME);
    private GrowingColumn entries = new GrowingColumn(0);
    private GrowingColumn counts = new GrowingColumn(1);
    private GrowingColumn listedSets = new GrowingColumn(NO_TEARDOWN);
    private CovariateValues covariates = new CovariateValues();
    private double[] times = {};
    private int[] sets = {};
    private int size;

    void add(Observation record, int set, int listedSet) {
        if (size == times.length) {
            times = Arrays.copyOf(times, size + size / 2 + 16);
            sets = Arrays.copyOf(sets, times.length);
        }
        times[size] = record.time();
        sets[size] = set;
        lastOks.set(size, record.lastOk() < record.time() ? record.lastOk() : AT_TIME);
        entries.set(size, record.entry());
        counts.set(size, record.count());
        listedSets.set(size, listedSet);
        covariates.set(size++, record.covariates());
    }

    /** Replaces the number of each set, and of each set that was listed before a teardown, by its rank. */
    void renumber(int[] rankOfSet, int[] rankOfListed) {
        for (int row = 0; row < size; row++) {
            sets[row] = rankOfSet[sets[row]];
            if (listedSet(row) != NO_TEARDOWN) {
                listedSets.set(row, rankOfListed[listedSet(row)]);
            }
        }
        covariates.sortLevels(size);
    }

    /** Sorts the rows and merges those that are alike. Tells where each row went. */
    int[] sortAndMerge() {
        int[] order = order();
        covariates.reorder(order);
        pick(this, order);
        int[] places = new int[size];
        int last = -1;
        for (int row = 0; row < size; row++) {
            if (last >= 0 && isAlike(last, row)) {
                counts.set(last, count(last) + count(row));
            } else {
                copy(row, ++last);
            }
            places[order[row]] = last;
        }
        size = last + 1;
        return places;
    }

    /** The rows by time, last inspection, set, entry, teardown and covariates. */
    private int[] order() {
        var order = new RowOrder(size);
        for (int j = covariates.size() - 1; j >= 0; j--) {
            int covariate = j;
            order.by(row -> covariates.value(row, covariate));
        }
        if (!listedSets.isAllUsual()) {
            order.by(this::listedSet);
        }
        if (!entries.isAllUsual()) {
            order.by(this::entry);
        }
        int largestSet = Arrays.stream(sets, 0, size).max().orElse(0);
        order.by(row -> sets[row] + (double) largestSet);
        if (!lastOks.isAllUsual()) {
            order.by(this::lastOk);
        }
        order.by(this::time);
        return order.rows;
    }

    /** Some of the rows, with other counts. */
    LifeColumns condensed(SortedMap<Integer, Long> countByRow) {
        int[] rows = countByRow.keySet().stream().mapToInt(row -> row).toArray();
        var kept = new LifeColumns();
        kept.pick(this, rows);
        kept.covariates = covariates.picked(rows);
        for (int i = 0; i < rows.length; i++) {
            kept.counts.set(i, countByRow.get(rows[i]));
        }
        return kept;
    }

    /** Takes these rows but for their covariates. A loop this tight lets the processor fetch many rows at once. */
    private void pick(LifeColumns source, int[] rows) {
        double[] pickedTimes = new double[rows.length];
        int[] pickedSets = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            pickedTimes[i] = source.times[rows[i]];
            pickedSets[i] = source.sets[rows[i]];
        }
        size = rows.length;
        times = pickedTimes;
        sets = pickedSets;
        lastOks = source.lastOks.picked(rows);
        entries = source.entries.picked(rows);
        counts = source.counts.picked(rows);
        listedSets = source.listedSets.picked(rows);
    }

    private void copy(int from, int to) {
        times[to] = times[from];
        sets[to] = sets[from];
        lastOks.set(to, lastOks.get(from));
        entries.set(to, entries.get(from));
        counts.set(to, counts.get(from));
        listedSets.set(to, listedSets.get(from));
        covariates.copy(from, to);
    }

    private boolean isAlike(int a, int b) {
        return times[a] == times[b]
                && sets[a] == sets[b]
                && lastOk(a) == lastOk(b)
                && entry(a) == entry(b)
                && listedSet(a) == listedSet(b)
                && covariates.isAlike(a, b);
    }

    CovariateValues covariates() {
        return covariates;
    }

    int listedSet(int row) {
        return (int) listedSets.get(row);
    }

    int size() {
        return size;
    }

    double time(int row) {
        return times[row];
    }

    double lastOk(int row) {
        double lastOk = lastOks.get(row);
        return lastOk == AT_TIME ? times[row] : lastOk;
    }

    double entry(int row) {
        return entries.get(row);
    }

    long count(int row) {
        return (long) counts.get(row);
    }

    int set(int row) {
        return sets[row];
    }

    /** Orders row numbers by keys in linear time. The JDK sorts by a key only through boxed numbers. */
    private static final class RowOrder {
        private static final int DIGIT_BITS = 11;
        private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

        private final int[] starts = new int[DIGIT_MASK + 2];
        private int[] rows;
        private int[] spareRows;
        private long[] keys;
        private long[] spareKeys;

        RowOrder(int size) {
            rows = new int[size];
            Arrays.setAll(rows, row -> row);
            spareRows = new int[size];
            keys = new long[size];
            spareKeys = new long[size];
        }

        /** Sorts by a key. Ties keep their order, so the last key given counts most. */
        void by(IntToDoubleFunction key) {
            long varying = 0;
            for (int i = 0; i < rows.length; i++) {
                long bits = Double.doubleToRawLongBits(key.applyAsDouble(rows[i]));
                keys[i] = bits < 0 ? ~bits : bits | Long.MIN_VALUE;
                varying |= keys[i] ^ keys[0];
            }
            for (int shift = Long.numberOfTrailingZeros(varying);
                    shift < Long.SIZE && varying >>> shift != 0;
                    shift += DIGIT_BITS) {
                byDigit(shift);
            }
        }

        private void byDigit(int shift) {
            long[] fromKeys = keys;
            int[] fromRows = rows;
            Arrays.fill(starts, 0);
            for (long key : fromKeys) {
                starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
            }
            for (int digit = 0; digit <= DIGIT_MASK; digit++) {
                starts[digit + 1] += starts[digit];
            }
            keys = spareKeys;
            rows = spareRows;
            for (int i = 0; i < fromKeys.length; i++) {
                int place = starts[(int) (fromKeys[i] >>> shift) & DIGIT_MASK]++;
                keys[place] = fromKeys[i];
                rows[place] = fromRows[i];
            }
            spareKeys = fromKeys;
            spareRows = fromRows;
        }
    }
}
