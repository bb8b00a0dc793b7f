package org.unmask.result;

import java.util.List;

/**
 * What a chart shows, apart from how it is drawn. Layers are drawn in order, and values that are not finite leave gaps.
 *
 * @param caption how to read it, shown beneath it in the report
 */
public record Figure(String title, String caption, Axis x, Axis y, List<Layer> layers) {
    public Figure {
        layers = List.copyOf(layers);
    }

    /** An axis, to which layers give natural values: a probability is never transformed or multiplied by 100. */
    public record Axis(String label, Spacing spacing) {
        public static final Axis AGE = new Axis("Age", Spacing.FROM_ZERO);

        /** How values are spaced and labelled. */
        public enum Spacing {
            LINEAR,
            FROM_ZERO,
            LOG,
            /** A probability, labelled in percent and kept within 0 and 100. */
            PERCENT,
            /** A share failed, spaced as on Weibull paper. */
            WEIBULL,
            /** Calendar months, counted from January of the year 0. */
            MONTHS,
            /** The labels of {@link Layer.Bars}. */
            CATEGORY
        }
    }
}
