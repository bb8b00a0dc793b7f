package org.unmask.report;

import java.util.ArrayList;
import java.util.List;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis.Kind;
import org.unmask.result.Layer;

/** The two rulers that fit a figure's layers, and how many of these are bands. */
record Frame(Ruler across, Ruler up, long bands) {
    private static final int MOST_BANDS = 6;

    static Frame of(Figure figure) {
        long bands =
                figure.layers().stream().filter(Layer.Band.class::isInstance).count();
        List<double[]> x = new ArrayList<>();
        List<double[]> y = new ArrayList<>();
        List<double[]> xLimits = new ArrayList<>();
        List<double[]> yLimits = new ArrayList<>();
        boolean padded = false;
        for (Layer layer : figure.layers()) {
            if (layer instanceof Layer.Series series) {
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
        Kind up = figure.y().kind() == Kind.CATEGORY ? Kind.LINEAR : figure.y().kind();
        return new Frame(
                Ruler.fitting(figure.x().kind(), x, xLimits, padded), Ruler.fitting(up, y, yLimits, true), bands);
    }

    /** Whether there are so many bands that their shading would hide the curves. */
    boolean crowded() {
        return bands > MOST_BANDS;
    }
}
