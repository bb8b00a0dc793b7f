package org.unmask.data.life;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Rows of life data, stored by column: 12 bytes a row unless there are inspections, late entries or counts. */
final class LifeColumns {
    private static final double AT_TIME = Double.MAX_VALUE;

    private final GrowingColumn lastOks = new GrowingColumn(AT_TIME);
    private final GrowingColumn entries = new GrowingColumn(0);
    private final GrowingColumn counts = new GrowingColumn(1);
    private double[] times;
    private int[] sets;
    private int size;

    LifeColumns(int capacity) {
        times = new double[capacity];
        sets = new int[capacity];
    }

    void add(double time, double lastOk, double entry, long count, int set) {
        if (size == times.length) {
            times = Arrays.copyOf(times, size + size / 2 + 16);
            sets = Arrays.copyOf(sets, times.length);
        }
        put(size++, time, lastOk, entry, count, set);
    }

    private void put(int row, double time, double lastOk, double entry, long count, int set) {
        times[row] = time;
        sets[row] = set;
        lastOks.set(row, lastOk < time ? lastOk : AT_TIME);
        entries.set(row, entry);
        counts.set(row, count);
    }

    /** The rows by time, last inspection, the given rank of their set, and entry. */
    int[] order(int[] rankOfSet) {
        var order = new RowOrder(size);
        if (!entries.isAllUsual()) {
            order.by(this::entry);
        }
        order.by(row -> rankOfSet[sets[row]] + (double) rankOfSet.length);
        if (!lastOks.isAllUsual()) {
            order.by(this::lastOk);
        }
        order.by(this::time);
        return order.rows;
    }

    /** The rows in another order. Loops this tight let the processor fetch many scattered rows at once. */
    LifeColumns reordered(int[] order) {
        var moved = new LifeColumns(size);
        moved.size = size;
        for (int i = 0; i < size; i++) {
            moved.times[i] = times[order[i]];
            moved.sets[i] = sets[order[i]];
        }
        moved.lastOks.gather(lastOks, order);
        moved.entries.gather(entries, order);
        moved.counts.gather(counts, order);
        return moved;
    }

    /** Renumbers the sets and merges neighbours that are alike, in place. Tells where each row went. */
    int[] merge(int[] rankOfSet) {
        int[] places = new int[size];
        int last = -1;
        for (int row = 0; row < size; row++) {
            sets[row] = rankOfSet[sets[row]];
            if (last >= 0 && isAlike(last, row)) {
                counts.set(last, count(last) + count(row));
            } else {
                put(++last, time(row), lastOk(row), entry(row), count(row), sets[row]);
            }
            places[row] = last;
        }
        size = last + 1;
        return places;
    }

    private boolean isAlike(int a, int b) {
        return times[a] == times[b] && sets[a] == sets[b] && lastOk(a) == lastOk(b) && entry(a) == entry(b);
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

        /** Sorts by a key that is not negative. Ties keep their order, so the last key given counts most. */
        void by(IntToDoubleFunction key) {
            long varying = 0;
            for (int i = 0; i < rows.length; i++) {
                keys[i] = Double.doubleToRawLongBits(key.applyAsDouble(rows[i]));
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
