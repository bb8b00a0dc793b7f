package org.unmask.report;

import static org.jfree.chart.ui.Layer.BACKGROUND;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.unmask.result.Layer;

/** Puts layers on a plot whose axes run from 0 to 1, and collects their legend. */
final class LayerPlot {
    private static final Shape MARK = new Ellipse2D.Double(-2.5, -2.5, 5, 5);
    private static final Shape DOT = new Ellipse2D.Double(-1.3, -1.3, 2.6, 2.6);
    private static final Shape SWATCH = new Rectangle2D.Double(-10, -5, 20, 10);
    private static final Shape DASH = new Line2D.Double(-10, 0, 10, 0);
    private static final Color CLEAR = new Color(0, true);
    private static final int MOST_LARGE_MARKS = 150;
    private static final int MOST_BAND_POINTS = 1000;

    /** A longer line is taken for a sampler's trace, which a thick stroke would blot. */
    private static final int LONGEST_SMOOTH_LINE = 210;

    /** A long name fills a line of a narrow legend; two short ones fit on a line of a wide one. */
    private static final int LONG_NAME = 44;

    private static final int SHORT_NAME = 32;
    private static final int MOST_LONG_NAMES = 12;

    private final Frame frame;
    private final DefaultXYDataset data = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private final XYPlot plot = new XYPlot(data, null, null, renderer);
    private final Map<String, LegendItem> legend = new LinkedHashMap<>();
    private final Map<Integer, Integer> namedCurves = new HashMap<>();
    private final int longestName;
    private int levels;

    LayerPlot(Frame frame, List<Layer> layers) {
        this.frame = frame;
        this.longestName = layers.size() > MOST_LONG_NAMES ? SHORT_NAME : LONG_NAME;
        renderer.setDrawSeriesLineAsPath(true);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        layers.forEach(this::add);
    }

    XYPlot plot() {
        return plot;
    }

    List<LegendItem> legend() {
        return new ArrayList<>(legend.values());
    }

    private void add(Layer layer) {
        if (layer instanceof Layer.Series series) {
            addSeries(series);
        } else if (layer instanceof Layer.Bars bars) {
            addBars(bars);
        } else if (layer instanceof Layer.Span span) {
            addSpan(span);
        } else if (layer instanceof Layer.Level level) {
            Stroke stroke = Theme.stroke(1.2f, 1 + levels++);
            plot.addRangeMarker(new ValueMarker(frame.up().position(level.y()), Theme.MUTED, stroke));
            explain(level.label(), null, CLEAR, stroke, Theme.MUTED);
        }
    }

    private void addSeries(Layer.Series series) {
        Trace trace = Trace.of(series.x(), series.y(), frame.across(), frame.up());
        Trace marks = trace.thinnedAsMarks();
        if (marks.x().length == 0) {
            return;
        }
        int index = data.getSeriesCount();
        Color colour = Theme.colour(series.colour());
        Color shade = Theme.tint(series.colour(), frame.bands() > 2 ? 0.1 : 0.16);
        boolean shaded = series instanceof Layer.Band band && !frame.crowded() && addShading(band, shade);
        if (series instanceof Layer.Points || marks.x().length == 1 && trace.x().length <= 1) {
            trace = marks;
            colour = Theme.tint(series.colour(), 0.75);
            renderer.setSeriesLinesVisible(index, false);
            renderer.setSeriesShapesVisible(index, true);
            renderer.setSeriesShape(index, marks.x().length > MOST_LARGE_MARKS ? DOT : MARK);
            explain(series.name(), MARK, colour, null, CLEAR);
        } else {
            boolean steps = series instanceof Layer.Steps;
            trace = steps ? trace.thinnedAsLine().stepped() : trace.thinnedAsLine();
            Stroke stroke = steps ? Theme.stroke(1.1f, Theme.round(series.colour())) : curveStroke(series);
            renderer.setSeriesStroke(index, stroke);
            explain(series.name(), shaded ? SWATCH : null, shade, stroke, colour);
        }
        renderer.setSeriesPaint(index, colour);
        data.addSeries(index, new double[][] {trace.x(), trace.y()});
    }

    /** Named curves of one colour differ in their dashes. */
    private Stroke curveStroke(Layer.Series curve) {
        int earlier = curve.name().isEmpty() ? 0 : namedCurves.merge(curve.colour(), 1, Integer::sum) - 1;
        float width = curve instanceof Layer.Line && curve.x().length > LONGEST_SMOOTH_LINE ? 1.1f : 2;
        return Theme.stroke(width, Theme.round(curve.colour()) + earlier);
    }

    /** Shades each stretch that has both limits, and tells whether there was one. */
    private boolean addShading(Layer.Band band, Color shade) {
        int stride = 1 + band.x().length / MOST_BAND_POINTS;
        List<double[]> stretch = new ArrayList<>();
        boolean any = false;
        for (int i = 0; i < band.x().length; i += stride) {
            double x = frame.across().position(band.x()[i]);
            double lower = frame.up().limit(band.lower()[i]);
            double upper = frame.up().limit(band.upper()[i]);
            if (Double.isNaN(x + lower + upper)) {
                any |= shadeAndClear(stretch, shade);
            } else {
                stretch.add(new double[] {x, lower, upper});
            }
        }
        return shadeAndClear(stretch, shade) || any;
    }

    private boolean shadeAndClear(List<double[]> stretch, Color shade) {
        double[] outline = new double[4 * stretch.size()];
        for (int i = 0; i < stretch.size(); i++) {
            double[] point = stretch.get(i);
            outline[2 * i] = point[0];
            outline[2 * i + 1] = point[1];
            outline[outline.length - 2 * i - 2] = point[0];
            outline[outline.length - 2 * i - 1] = point[2];
        }
        boolean visible = stretch.size() > 1;
        if (visible) {
            renderer.addAnnotation(new XYPolygonAnnotation(outline, null, null, shade), BACKGROUND);
        }
        stretch.clear();
        return visible;
    }

    private void addBars(Layer.Bars bars) {
        int rows = Math.min(bars.labels().size(), Chart.MOST_BARS);
        double half = 0.33 / rows;
        double base = Math.max(0, frame.across().limit(0));
        for (int row = 0; row < rows; row++) {
            double y = Ticks.rowPosition(row, rows);
            double value = frame.across().position(bars.value()[row]);
            if (!Double.isNaN(value)) {
                plot.addAnnotation(new XYBoxAnnotation(
                        Math.min(base, value),
                        y - half,
                        Math.max(base, value),
                        y + half,
                        null,
                        null,
                        Theme.tint(0, 0.6)));
            }
            double lower = frame.across().limit(bars.lower()[row]);
            double upper = frame.across().limit(bars.upper()[row]);
            if (!Double.isNaN(lower + upper)) {
                addWhisker(lower, y, upper, y);
                addWhisker(lower, y - half / 2, lower, y + half / 2);
                addWhisker(upper, y - half / 2, upper, y + half / 2);
            }
        }
    }

    private void addWhisker(double x0, double y0, double x1, double y1) {
        plot.addAnnotation(new XYLineAnnotation(x0, y0, x1, y1, Theme.stroke(1.3f, 0), Theme.INK));
    }

    /** Its label goes in the legend, since a stretch may be narrower than any word. */
    private void addSpan(Layer.Span span) {
        double from = Math.max(0, frame.across().limit(span.from()));
        double to = Math.min(1, frame.across().limit(span.to()));
        if (from < to) {
            Color shade = Theme.tint(span.colour(), 0.13);
            plot.addDomainMarker(new IntervalMarker(from, to, shade, Theme.stroke(0, 0), null, null, 1), BACKGROUND);
            explain(span.label(), SWATCH, shade, null, CLEAR);
        }
    }

    /** Adds a legend entry with a shape, a line, or both. */
    private void explain(String name, Shape shape, Color fill, Stroke stroke, Color colour) {
        if (name.isEmpty()) {
            return;
        }
        Stroke thin = Theme.stroke(1, 0);
        legend.putIfAbsent(
                name,
                new LegendItem(
                        Labels.shortened(name, longestName),
                        null,
                        null,
                        null,
                        shape != null,
                        shape == null ? MARK : shape,
                        true,
                        fill,
                        false,
                        CLEAR,
                        thin,
                        stroke != null,
                        DASH,
                        stroke == null ? thin : stroke,
                        colour));
    }
}
