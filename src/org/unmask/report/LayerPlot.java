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
import org.unmask.result.Figure;
import org.unmask.result.Layer;

/** Puts a figure's layers on a plot whose axes run from 0 to 1, and collects their legend. */
final class LayerPlot {
    private static final Shape MARK = new Ellipse2D.Double(-2.5, -2.5, 5, 5);
    private static final Shape DOT = new Ellipse2D.Double(-1.3, -1.3, 2.6, 2.6);
    private static final Shape SWATCH = new Rectangle2D.Double(-10, -5, 20, 10);
    private static final Shape DASH = new Line2D.Double(-10, 0, 10, 0);
    private static final Color CLEAR = new Color(0, true);
    private static final Color BAR = ChartStyle.tint(0, 0.6);
    private static final int MOST_BANDS = 6;
    private static final int MOST_LARGE_MARKS = 150;
    private static final int MOST_BAND_POINTS = 1000;

    /** A longer line is taken for a sampler's trace, which a thick stroke would blot. */
    private static final int LONGEST_SMOOTH_LINE = 210;

    /** A long name fills a line of a narrow legend; two short ones fit on a line of a wide one. */
    private static final int LONG_NAME = 44;

    private static final int SHORT_NAME = 32;
    private static final int MOST_LONG_NAMES = 12;

    final AxisRange horizontal;
    final AxisRange vertical;
    private final long bands;
    private final DefaultXYDataset data = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    final XYPlot plot = new XYPlot(data, null, null, renderer);
    private final Map<String, LegendItem> legend = new LinkedHashMap<>();
    private final Map<Integer, Integer> namedCurves = new HashMap<>();
    private final int longestName;
    private int levels;

    LayerPlot(Figure figure) {
        List<Layer> layers = figure.layers();
        bands = layers.stream().filter(Layer.Band.class::isInstance).count();
        List<double[]> x = new ArrayList<>();
        List<double[]> y = new ArrayList<>();
        List<double[]> xLimits = new ArrayList<>();
        List<double[]> yLimits = new ArrayList<>();
        boolean padded = false;
        for (Layer layer : layers) {
            if (layer instanceof Layer.XySeries series) {
                x.add(series.x());
                y.add(series.y());
            }
            if (layer instanceof Layer.Band band && !crowded()) {
                yLimits.addAll(List.of(band.lower(), band.upper()));
            } else if (layer instanceof Layer.Bars bars) {
                x.addAll(List.of(bars.value(), new double[] {0}));
                xLimits.addAll(List.of(bars.lower(), bars.upper()));
            } else if (layer instanceof Layer.Tiles tiles) {
                tiles.tiles().forEach(tile -> {
                    x.add(new double[] {tile.left(), tile.right()});
                    y.add(new double[] {tile.bottom(), tile.top()});
                });
            } else if (layer instanceof Layer.Level level) {
                y.add(new double[] {level.y()});
            }
            padded |= layer instanceof Layer.Points || layer instanceof Layer.Bars;
        }

        horizontal = AxisRange.fitting(figure.x().spacing(), x, xLimits, padded);
        vertical = AxisRange.fitting(figure.y().spacing(), y, yLimits, true);

        longestName = layers.size() > MOST_LONG_NAMES ? SHORT_NAME : LONG_NAME;
        renderer.setDrawSeriesLineAsPath(true);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        layers.forEach(this::add);
    }

    /** Whether there are so many bands that their shading would hide the curves. */
    boolean crowded() {
        return bands > MOST_BANDS;
    }

    List<LegendItem> legend() {
        return new ArrayList<>(legend.values());
    }

    private void add(Layer layer) {
        if (layer instanceof Layer.XySeries series) {
            addSeries(series);
        } else if (layer instanceof Layer.Bars bars) {
            addBars(bars);
        } else if (layer instanceof Layer.Tiles tiles) {
            addTiles(tiles);
        } else if (layer instanceof Layer.Shading span) {
            addSpan(span);
        } else if (layer instanceof Layer.Level level) {
            Stroke stroke = ChartStyle.stroke(1.2f, 1 + levels++);
            plot.addRangeMarker(new ValueMarker(vertical.position(level.y()), ChartStyle.MUTED, stroke));
            addToLegend(level.label(), null, CLEAR, stroke, ChartStyle.MUTED);
        }
    }

    private void addSeries(Layer.XySeries series) {
        PlotPoints points = PlotPoints.of(series.x(), series.y(), horizontal, vertical);
        PlotPoints marks = points.thinnedAsMarks();
        if (marks.x().length == 0) {
            return;
        }
        int index = data.getSeriesCount();
        Color colour = ChartStyle.colour(series.colour());
        Color shade = ChartStyle.tint(series.colour(), bands > 2 ? 0.1 : 0.16);
        boolean shaded = series instanceof Layer.Band band && !crowded() && addShading(band, shade);
        if (series instanceof Layer.Points || marks.x().length == 1 && points.x().length <= 1) {
            points = marks;
            colour = ChartStyle.tint(series.colour(), 0.75);
            renderer.setSeriesLinesVisible(index, false);
            renderer.setSeriesShapesVisible(index, true);
            renderer.setSeriesShape(index, marks.x().length > MOST_LARGE_MARKS ? DOT : MARK);
            addToLegend(series.name(), MARK, colour, null, CLEAR);
        } else {
            boolean steps = series instanceof Layer.Steps;
            points = steps ? points.thinnedAsLine().stepped() : points.thinnedAsLine();
            Stroke stroke =
                    steps ? ChartStyle.stroke(1.1f, ChartStyle.paletteCycle(series.colour())) : curveStroke(series);
            renderer.setSeriesStroke(index, stroke);
            addToLegend(series.name(), shaded ? SWATCH : null, shade, stroke, colour);
        }
        renderer.setSeriesPaint(index, colour);
        data.addSeries(index, new double[][] {points.x(), points.y()});
    }

    /** Named curves of one colour differ in their dashes. */
    private Stroke curveStroke(Layer.XySeries curve) {
        int earlier = curve.name().isEmpty() ? 0 : namedCurves.merge(curve.colour(), 1, Integer::sum) - 1;
        float width = curve instanceof Layer.Line && curve.x().length > LONGEST_SMOOTH_LINE ? 1.1f : 2;
        return ChartStyle.stroke(width, ChartStyle.paletteCycle(curve.colour()) + earlier);
    }

    /** Shades each stretch that has both limits, and tells whether there was one. */
    private boolean addShading(Layer.Band band, Color shade) {
        int stride = 1 + band.x().length / MOST_BAND_POINTS;
        List<double[]> stretch = new ArrayList<>();
        boolean any = false;
        for (int i = 0; i < band.x().length; i += stride) {
            double x = horizontal.position(band.x()[i]);
            double lower = vertical.limit(band.lower()[i]);
            double upper = vertical.limit(band.upper()[i]);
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
        double base = Math.max(0, horizontal.limit(0));
        for (int row = 0; row < rows; row++) {
            double y = Tick.rowPosition(row, rows);
            double value = horizontal.position(bars.value()[row]);
            if (!Double.isNaN(value)) {
                double left = Math.min(base, value);
                double right = Math.max(base, value);
                plot.addAnnotation(new XYBoxAnnotation(left, y - half, right, y + half, null, null, BAR));
            }
            double lower = horizontal.limit(bars.lower()[row]);
            double upper = horizontal.limit(bars.upper()[row]);
            if (!Double.isNaN(lower + upper)) {
                addWhisker(lower, y, upper, y);
                addWhisker(lower, y - half / 2, lower, y + half / 2);
                addWhisker(upper, y - half / 2, upper, y + half / 2);
            }
        }
    }

    private void addTiles(Layer.Tiles tiles) {
        for (Layer.Tiles.Tile tile : tiles.tiles()) {
            var box = new XYBoxAnnotation(
                    horizontal.position(tile.left()),
                    vertical.position(tile.bottom()),
                    horizontal.position(tile.right()),
                    vertical.position(tile.top()),
                    ChartStyle.stroke(0.5f, 0),
                    Color.WHITE,
                    ChartStyle.grade(tile.grade()));
            renderer.addAnnotation(box, BACKGROUND);
        }
        for (int grade = 0; grade < tiles.grades().size(); grade++) {
            addToLegend(tiles.grades().get(grade), SWATCH, ChartStyle.grade(grade), null, CLEAR);
        }
    }

    private void addWhisker(double x0, double y0, double x1, double y1) {
        plot.addAnnotation(new XYLineAnnotation(x0, y0, x1, y1, ChartStyle.stroke(1.3f, 0), ChartStyle.INK));
    }

    /** Its label goes in the legend, since a stretch may be narrower than any word. */
    private void addSpan(Layer.Shading span) {
        double from = Math.max(0, horizontal.limit(span.from()));
        double to = Math.min(1, horizontal.limit(span.to()));
        if (from < to) {
            Color shade = ChartStyle.tint(span.colour(), 0.13);
            var marker = new IntervalMarker(from, to, shade, ChartStyle.stroke(0, 0), null, null, 1);
            plot.addDomainMarker(marker, BACKGROUND);
            addToLegend(span.label(), SWATCH, shade, null, CLEAR);
        }
    }

    /** Adds a legend entry with a shape, a line, or both. */
    private void addToLegend(String name, Shape shape, Color fill, Stroke stroke, Color colour) {
        if (name.isEmpty()) {
            return;
        }
        var item = new LegendItem(DisplayText.shortened(name, longestName), fill);
        item.setShapeVisible(shape != null);
        item.setShape(shape == null ? MARK : shape);
        item.setLineVisible(stroke != null);
        item.setLine(DASH);
        item.setLineStroke(stroke == null ? ChartStyle.stroke(1, 0) : stroke);
        item.setLinePaint(colour);
        legend.putIfAbsent(name, item);
    }
}
