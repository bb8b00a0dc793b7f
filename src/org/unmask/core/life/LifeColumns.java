package org.unmask.core.life;

import java.util.Arrays;

/** Rows of life data, stored by column: 12 bytes a row unless there are inspections, late entries or counts. */
final class LifeColumns {
    private static final double AT_TIME = Double.MAX_VALUE;

    private final NumberColumn lastOks = new NumberColumn(AT_TIME);
    private final NumberColumn entries = new NumberColumn(0);
    private final NumberColumn counts = new NumberColumn(1);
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
        times[size] = time;
        sets[size] = set;
        lastOks.set(size, lastOk < time ? lastOk : AT_TIME);
        entries.set(size, entry);
        counts.set(size, count);
        size++;
    }

    /** Adds a row, or its count to the last row if the two are alike. */
    void merge(double time, double lastOk, double entry, long count, int set) {
        int last = size - 1;
        if (size > 0 && times[last] == time && sets[last] == set && lastOk(last) == lastOk && entry(last) == entry) {
            counts.set(last, count(last) + count);
        } else {
            add(time, lastOk, entry, count, set);
        }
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
