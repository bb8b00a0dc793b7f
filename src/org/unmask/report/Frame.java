package org.unmask.report;

import java.util.ArrayList;
import java.util.List;
import org.unmask.analysis.result.Figure;
import org.unmask.analysis.result.Figure.Axis.Kind;
import org.unmask.analysis.result.Layer;

/**
 * The two rulers that fit a figure's layers.
 *
 * @param crowded whether there are so many bands that their shading would hide the curves
 */
record Frame(Ruler across, Ruler up, boolean crowded) {
    private static final int MOST_BANDS = 6;

    static Frame of(Figure figure) {
        boolean crowded =
                figure.layers().stream().filter(Layer.Band.class::isInstance).count() > MOST_BANDS;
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
            if (layer instanceof Layer.Band band && !crowded) {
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
                Ruler.fitting(figure.x().kind(), x, xLimits, padded), Ruler.fitting(up, y, yLimits, true), crowded);
    }
}
