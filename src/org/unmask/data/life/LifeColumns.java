package org.unmask.data.life;

import java.util.Arrays;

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
        return order.by(this::time).rows();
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
}
