package org.unmask.result;

import java.util.List;
import org.unmask.inference.Estimate;

/** One thing drawn in a {@link Figure}. Equal colour numbers look related; an empty name has no legend entry. */
public sealed interface Layer {
    /** The colour number of observed data, and of the whole system among its components. */
    int INK = -1;

    /** A layer that has a y for each x. */
    sealed interface XySeries extends Layer {
        String name();

        int colour();

        double[] x();

        double[] y();
    }

    /** A smooth curve. */
    record Line(String name, int colour, double[] x, double[] y) implements XySeries {}

    /** A curve in its band of uncertainty. */
    record Band(String name, int colour, double[] x, double[] y, double[] lower, double[] upper) implements XySeries {}

    /** A step function that takes each y from its x onward, such as a Kaplan-Meier estimate. */
    record Steps(String name, int colour, double[] x, double[] y) implements XySeries {}

    /** Separate marks, such as observed failures. */
    record Points(String name, int colour, double[] x, double[] y) implements XySeries {}

    /** Horizontal bars with whiskers, first on top, for a figure whose y axis is a category axis. */
    record Bars(List<String> labels, double[] value, double[] lower, double[] upper) implements Layer {
        /** One bar for each estimate, with its limits as the whiskers. */
        public static Bars of(List<String> labels, List<Estimate> estimates) {
            return new Bars(
                    labels,
                    estimates.stream().mapToDouble(Estimate::value).toArray(),
                    estimates.stream().mapToDouble(Estimate::lower).toArray(),
                    estimates.stream().mapToDouble(Estimate::upper).toArray());
        }
    }

    /**
     * Rectangles in five colours, from far below the usual to far above it.
     *
     * @param grades what each colour means
     */
    record Tiles(List<String> grades, List<Tile> tiles) implements Layer {
        /** One rectangle, with the place of its colour among the grades. */
        public record Tile(double left, double right, double bottom, double top, int grade) {}
    }

    /** A shaded and labelled stretch of the x axis. */
    record Shading(String label, int colour, double from, double to) implements Layer {}

    /** A labelled, dashed horizontal line, such as a target. */
    record Level(String label, double y) implements Layer {}
}
