package org.unmask.report;

import java.util.ArrayList;
import java.util.List;
import org.unmask.result.Figure;
import org.unmask.result.Layer;

/** The ranges of the two axes that hold a figure's layers, and how many of the layers are bands. */
record PlotAxes(AxisRange horizontal, AxisRange vertical, long bands) {
    private static final int MOST_BANDS = 6;

    static PlotAxes of(Figure figure) {
        long bands =
                figure.layers().stream().filter(Layer.Band.class::isInstance).count();
        List<double[]> x = new ArrayList<>();
        List<double[]> y = new ArrayList<>();
        List<double[]> xLimits = new ArrayList<>();
        List<double[]> yLimits = new ArrayList<>();
        boolean padded = false;
        for (Layer layer : figure.layers()) {
            if (layer instanceof Layer.XySeries series) {
                x.add(series.x());
                y.add(series.y());
            }
            if (layer instanceof Layer.Band band && bands <= MOST_BANDS) {
                yLimits.addAll(List.of(band.lower(), band.upper()));
            } else if (layer instanceof Layer.Bars bars) {
                x.addAll(List.of(bars.value(), new double[] {0}));
                xLimits.addAll(List.of(bars.lower(), bars.upper()));
            } else if (layer instanceof Layer.Level level) {
                y.add(new double[] {level.y()});
            }
            padded |= layer instanceof Layer.Points || layer instanceof Layer.Bars;
        }
        AxisRange horizontal = AxisRange.fitting(figure.x().spacing(), x, xLimits, padded);
        return new PlotAxes(horizontal, AxisRange.fitting(figure.y().spacing(), y, yLimits, true), bands);
    }

    /** Whether there are so many bands that their shading would hide the curves. */
    boolean crowded() {
        return bands > MOST_BANDS;
    }
}
