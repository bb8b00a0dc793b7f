package org.unmask.data.life;

import java.util.Arrays;

/** A growing column of numbers, which takes no room while every entry has its usual value. */
final class GrowingColumn {

    private final double usual;
    private double[] values = {};

    GrowingColumn(double usual) {
        this.usual = usual;
    }

    double get(int index) {
        return index < values.length ? values[index] : usual;
    }

    void set(int index, double value) {
        if (index >= values.length) {
            if (value == usual) {
                return;
            }
            int filled = values.length;
            values = Arrays.copyOf(values, index + index / 2 + 16);
            Arrays.fill(values, filled, values.length, usual);
        }
        values[index] = value;
    }

    /** The entries at these places. */
    GrowingColumn picked(int[] places) {
        var picked = new GrowingColumn(usual);
        if (!isAllUsual()) {
            picked.values = new double[places.length];
            Arrays.setAll(picked.values, i -> get(places[i]));
        }
        return picked;
    }

    boolean isAllUsual() {
        return values.length == 0;
    }
}
