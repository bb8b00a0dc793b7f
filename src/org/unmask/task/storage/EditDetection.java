package org.unmask.task.storage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Tells whether a stored estimate is no longer the one that its draws were made for. */
final class EditDetection {
    /** The relative change that reading and writing a parameter may cause. */
    private static final double ROUNDING = 1e-9;

    /** How far an estimate may lie beyond its draws, as a share of their range. */
    private static final double MARGIN = 0.25;

    /** How much further it may lie, on the logarithmic scale. This matters where the draws hardly vary. */
    private static final double LEAST_MARGIN = 0.02;

    /** Below this share of a parameter's typical size, its scale turns from logarithmic to linear. */
    private static final double LINEAR_SHARE = 1e-3;

    private EditDetection() {}

    /** Whether the estimate differs by more than rounding from the copy that was stored with the draws. */
    static boolean differs(double[] estimate, double[] copy) {
        return estimate.length != copy.length
                || IntStream.range(0, copy.length)
                        .anyMatch(i -> Math.abs(estimate[i] - copy[i]) > ROUNDING * Math.abs(copy[i]));
    }

    /**
     * Whether the estimate lies well outside the cloud of draws, of which there is at least one. Each parameter is
     * tested alone, and then given the one before it, since a scale can lie far off the ridge that it forms with its
     * shape and still be within its own range. Ranges are used because the cloud may have any form: skewed, piled up on
     * a bound, or a mixture.
     */
    static boolean liesOutside(double[] estimate, List<double[]> draws) {
        double[] previous = null;
        for (int i = 0; i < estimate.length; i++) {
            double[] values = logarithms(i, estimate, draws);
            if (lastIsOutside(values) || previous != null && lastIsOutside(residuals(previous, values))) {
                return true;
            }
            previous = values;
        }
        return false;
    }

    /** One parameter of each draw and then of the estimate, on a logarithmic scale that admits zero and either sign. */
    private static double[] logarithms(int parameter, double[] estimate, List<double[]> draws) {
        double[] sizes = draws.stream()
                .mapToDouble(draw -> Math.abs(draw[parameter]))
                .filter(size -> size > 0)
                .toArray();
        double typical = sizes.length == 0 ? 0 : StatUtils.percentile(sizes, 50);
        double unit = Math.max(Double.MIN_NORMAL, LINEAR_SHARE * typical);
        return IntStream.rangeClosed(0, draws.size())
                .mapToDouble(i -> (i < draws.size() ? draws.get(i) : estimate)[parameter])
                .map(value -> Math.copySign(Math.log(Math.abs(value) + unit) - Math.log(unit), value))
                .toArray();
    }

    /** What is left of y after a straight line in x has been fitted to all points but the last; NaN if x is fixed. */
    private static double[] residuals(double[] x, double[] y) {
        var line = new SimpleRegression();
        for (int i = 0; i < x.length - 1; i++) {
            line.addData(x[i], y[i]);
        }
        double slope = line.getSlope();
        return IntStream.range(0, x.length)
                .mapToDouble(i -> y[i] - slope * x[i])
                .toArray();
    }

    private static boolean lastIsOutside(double[] values) {
        var others = Arrays.stream(values, 0, values.length - 1).summaryStatistics();
        double last = values[values.length - 1];
        double margin = MARGIN * (others.getMax() - others.getMin()) + LEAST_MARGIN;
        return last < others.getMin() - margin || last > others.getMax() + margin;
    }
}
