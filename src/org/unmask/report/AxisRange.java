package org.unmask.report;

import java.util.DoubleSummaryStatistics;
import org.unmask.result.Figure.Axis.Spacing;

/**
 * The stretch of values that an axis shows, and where on it a value lies.
 *
 * @param from its start on the scale on which the axis is evenly spaced, such as the logarithm
 * @param to its end on that scale
 */
record AxisRange(Spacing spacing, double from, double to) {
    /** How far a value may lie outside, in axis lengths: Java2D takes for ever to dash a line to 1e300. */
    private static final double OVERSHOOT = 20;

    /** Beyond this, a range's length could overflow. */
    private static final double LARGEST = 1e300;

    private static final double MARGIN = 0.04;

    /** A range that holds all the values, and their limits unless these would crush the values into a corner. */
    static AxisRange fitting(Spacing spacing, Iterable<double[]> values, Iterable<double[]> limits, boolean padded) {
        DoubleSummaryStatistics core = extent(spacing, values);
        DoubleSummaryStatistics wide = extent(spacing, limits);
        if (core.getCount() == 0) {
            return spacing == Spacing.WEIBULL ? new AxisRange(spacing, -5, 1) : new AxisRange(spacing, 0, 1);
        }
        double low = spacing == Spacing.FROM_ZERO ? Math.min(0, core.getMin()) : core.getMin();
        double high = core.getMax();
        boolean flat = high - low <= 1e-9 * Math.max(Math.abs(low), Math.abs(high));
        double span = flat ? Math.max(Math.abs(high), high == 0 ? 1 : 0) : high - low;
        double reach =
                switch (spacing) {
                    case PERCENT -> 1;
                    case LOG, WEIBULL -> Math.max(1, high - low) / 2;
                    default -> span;
                };
        low -= extension(low - wide.getMin(), reach);
        high += extension(wide.getMax() - high, reach);
        boolean stillFlat = flat && high - low <= 1e-9 * span;
        double margin = stillFlat ? Math.min(span, reach) / 2 : padded ? MARGIN * (high - low) : 0;
        return switch (spacing) {
            case FROM_ZERO -> new AxisRange(spacing, low >= 0 ? 0 : low - margin, high + margin);
            case PERCENT -> new AxisRange(spacing, Math.max(0, low - margin), Math.min(1, high + margin));
            default -> new AxisRange(spacing, low - margin, high + margin);
        };
    }

    /** How far to extend the axis for limits: up to thrice the reach, since a band cut just short looks wrong. */
    private static double extension(double needed, double reach) {
        return needed > 3 * reach ? reach : Math.max(0, needed);
    }

    private static DoubleSummaryStatistics extent(Spacing spacing, Iterable<double[]> arrays) {
        var extent = new DoubleSummaryStatistics();
        for (double[] values : arrays) {
            for (double value : values) {
                double spaced = spaced(spacing, value);
                if (Math.abs(spaced) < LARGEST) {
                    extent.accept(spacing == Spacing.PERCENT ? Math.max(0, Math.min(1, spaced)) : spaced);
                }
            }
        }
        return extent;
    }

    private static double spaced(Spacing spacing, double value) {
        return switch (spacing) {
            case LOG -> Math.log10(value);
            case WEIBULL -> Math.log(-Math.log1p(-value));
            default -> value;
        };
    }

    /** 0 at the start and 1 at the end; NaN for a value that has no place on this kind of axis. */
    double position(double value) {
        return Double.isFinite(spaced(spacing, value)) ? limit(value) : Double.NaN;
    }

    /** As {@link #position}, but an infinite limit lies beyond the edge. */
    double limit(double value) {
        return Math.max(-OVERSHOOT, Math.min(OVERSHOOT, (spaced(spacing, value) - from) / (to - from)));
    }

    /** The inverse of {@link #position}. */
    double value(double position) {
        double spaced = from + position * (to - from);
        return switch (spacing) {
            case LOG -> Math.pow(10, spaced);
            case WEIBULL -> -Math.expm1(-Math.exp(spaced));
            default -> spaced;
        };
    }
}
