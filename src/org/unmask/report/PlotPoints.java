package org.unmask.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A layer's points as positions on the axes, and ways to drop those that make no difference to the picture. */
record PlotPoints(double[] x, double[] y) {
    private static final int COLUMNS = 1000;
    private static final int CELLS = 300;

    /** A point with either coordinate missing has both NaN. */
    static PlotPoints of(double[] x, double[] y, AxisRange horizontal, AxisRange vertical) {
        var points = new PlotPoints(new double[x.length], new double[x.length]);
        for (int i = 0; i < x.length; i++) {
            double right = horizontal.position(x[i]);
            double height = vertical.position(y[i]);
            points.x[i] = Double.isNaN(height) ? Double.NaN : right;
            points.y[i] = Double.isNaN(right) ? Double.NaN : height;
        }
        return points;
    }

    /** Of each run of points in one pixel column, or in one gap, the first, lowest, highest and last. */
    PlotPoints thinnedAsLine() {
        var kept = new BitSet();
        int first = 0;
        while (first < x.length) {
            int last = first;
            int lowest = first;
            int highest = first;
            while (last + 1 < x.length && Double.compare(column(last + 1), column(first)) == 0) {
                last++;
                lowest = y[last] < y[lowest] ? last : lowest;
                highest = y[last] > y[highest] ? last : highest;
            }
            IntStream.of(first, lowest, highest, last).forEach(kept::set);
            first = last + 1;
        }
        return only(kept);
    }

    private double column(int point) {
        return Math.floor(x[point] * COLUMNS);
    }

    /** One visible point in each cell of a grid finer than a mark. */
    PlotPoints thinnedAsMarks() {
        var kept = new BitSet();
        var taken = new BitSet();
        for (int i = 0; i < x.length; i++) {
            long column = Math.round(x[i] * CELLS);
            long row = Math.round(y[i] * CELLS);
            boolean visible = !Double.isNaN(x[i]) && Math.min(column, row) >= 0 && Math.max(column, row) <= CELLS;
            int cell = (int) (column * (CELLS + 1) + row);
            if (visible && !taken.get(cell)) {
                taken.set(cell);
                kept.set(i);
            }
        }
        return only(kept);
    }

    /** With a corner before each point, so that a y holds until the next x. */
    PlotPoints stepped() {
        int length = Math.max(0, 2 * x.length - 1);
        var steps = new PlotPoints(new double[length], new double[length]);
        Arrays.setAll(steps.x, i -> x[(i + 1) / 2]);
        Arrays.setAll(steps.y, i -> y[i / 2]);
        return steps;
    }

    private PlotPoints only(BitSet kept) {
        return new PlotPoints(
                kept.stream().mapToDouble(i -> x[i]).toArray(),
                kept.stream().mapToDouble(i -> y[i]).toArray());
    }
}
