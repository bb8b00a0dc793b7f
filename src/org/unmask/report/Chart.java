package org.unmask.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.unmask.result.Figure;
import org.unmask.result.Layer;

/** Draws a figure at any width. The picture grows with its title and legend, so the plot is never squeezed. */
final class Chart {
    static final int MOST_BARS = 40;

    private static final int MOST_LEGEND_ITEMS = 36;
    private static final int BAR_HEIGHT = 24;
    private static final int AXIS_HEIGHT = 50;
    private static final int PIXELS_PER_LETTER = 7;
    private static final int LONGEST_TITLE = 160;
    private static final RectangleInsets PADDING = new RectangleInsets(6, 4, 6, 4);

    private final Figure figure;
    private final String subtitle;

    private final LayerPlot layers;
    private final Optional<List<String>> rows;

    /** The subtitle names the group, so that the picture can stand alone; it may be empty. */
    Chart(Figure figure, String subtitle) {
        this.figure = figure;
        this.subtitle = subtitle;

        this.layers = new LayerPlot(figure);
        this.rows = figure.layers().stream()
                .filter(Layer.Bars.class::isInstance)
                .map(layer -> ((Layer.Bars) layer).labels())
                .findFirst();
    }

    Picture draw(int width) {
        int plotHeight = rows.map(labels -> AXIS_HEIGHT + BAR_HEIGHT * Math.min(MOST_BARS, labels.size() + 1))
                .orElse(Math.max(260, width * 11 / 20));
        var chart = new JFreeChart(null, null, plot(width, plotHeight), false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(PADDING);
        chart.getRenderingHints().putAll(Picture.HINTS);
        chart.getRenderingHints().put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        List<Title> titles = titles();
        titles.forEach(chart::addSubtitle);
        int height = plotHeight + heightOf(titles, width);
        return Picture.of(width, height, graphics -> chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height)));
    }

    private XYPlot plot(int width, int height) {
        List<Tick> horizontal = Tick.along(layers.horizontal, width / (rows.isPresent() ? 80 : 68));
        int longest = horizontal.stream()
                .mapToInt(tick -> tick.label().length())
                .max()
                .orElse(0);
        if (horizontal.size() * (longest + 2) * PIXELS_PER_LETTER > width * (rows.isPresent() ? 0.6 : 0.9)) {
            horizontal = Tick.along(layers.horizontal, Math.max(2, horizontal.size() / 2));
        }
        List<Tick> vertical = rows.map(labels -> Tick.ofRows(labels, width / 3 / PIXELS_PER_LETTER))
                .orElseGet(() -> Tick.along(layers.vertical, height / 40));
        XYPlot plot = layers.plot;
        plot.setDomainAxis(new LabelledAxis(figure.x().label(), width, horizontal));
        plot.setRangeAxis(new LabelledAxis(figure.y().label(), height, vertical));
        plot.setInsets(new RectangleInsets(10, 0, 2, 6 + longest * PIXELS_PER_LETTER / 2.0));
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(ChartStyle.GRID);
        plot.setRangeGridlinePaint(ChartStyle.GRID);
        plot.setDomainGridlineStroke(ChartStyle.stroke(1, 0));
        plot.setRangeGridlineStroke(ChartStyle.stroke(1, 0));
        plot.setRangeGridlinesVisible(rows.isEmpty());
        return plot;
    }

    private List<Title> titles() {
        List<Title> titles = new ArrayList<>();
        titles.add(text(figure.title(), ChartStyle.TITLE, ChartStyle.INK));
        List<LegendItem> items = layers.legend();
        List<String> remarks = new ArrayList<>(subtitle.isEmpty() ? List.of() : List.of(subtitle));
        if (layers.crowded()) {
            remarks.add("Too many curves to show their bands");
        }
        if (items.size() > MOST_LEGEND_ITEMS) {
            remarks.add("The legend names " + MOST_LEGEND_ITEMS + " of " + items.size() + " curves");
        }
        rows.filter(labels -> labels.size() > MOST_BARS)
                .ifPresent(labels -> remarks.add("The first " + MOST_BARS + " of " + labels.size()));
        if (!remarks.isEmpty()) {
            titles.add(text(String.join(". ", remarks), ChartStyle.TEXT, ChartStyle.MUTED));
        }
        if (!items.isEmpty()) {
            titles.add(legend(items.subList(0, Math.min(items.size(), MOST_LEGEND_ITEMS))));
        }
        return titles;
    }

    private static Title text(String text, Font font, Color colour) {
        var title = new TextTitle(DisplayText.shortened(text, LONGEST_TITLE), font);
        title.setPaint(colour);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        return title;
    }

    private static Title legend(List<LegendItem> items) {
        var collection = new LegendItemCollection();
        items.forEach(collection::add);
        var legend = new LegendTitle(() -> collection);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setItemFont(ChartStyle.TEXT);
        legend.setItemPaint(ChartStyle.INK);
        legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        return legend;
    }

    private static int heightOf(List<Title> titles, int width) {
        Graphics2D graphics = Picture.forMeasuring();
        var room = new RectangleConstraint(new Range(0, PADDING.trimWidth(width)), new Range(0, Short.MAX_VALUE));
        double height = titles.stream()
                .mapToDouble(title -> title.arrange(graphics, room).getHeight())
                .sum();
        graphics.dispose();
        return (int) Math.ceil(PADDING.extendHeight(height));
    }

    /** An axis from 0 to 1 with the given ticks, so that one plot serves every kind of scale and size of number. */
    private static final class LabelledAxis extends NumberAxis {
        private static final long serialVersionUID = 1L;

        /** Keeps a line along an edge, such as a reliability of 100%, from being cut in half. */
        private static final double BLEED = 0.006;

        private final transient List<Tick> ticks;

        LabelledAxis(String label, int pixels, List<Tick> ticks) {
            super(DisplayText.shortened(label, pixels / PIXELS_PER_LETTER));
            this.ticks = ticks;
            setRange(-BLEED, 1 + BLEED);
            setLabelFont(ChartStyle.TEXT);
            setLabelPaint(ChartStyle.INK);
            setTickLabelFont(ChartStyle.TEXT);
            setTickLabelPaint(ChartStyle.MUTED);
            setTickLabelInsets(new RectangleInsets(4, 2, 2, 6));
            setTickMarksVisible(false);
            setAxisLinePaint(ChartStyle.MUTED);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            return ticks.stream()
                    .map(tick -> new NumberTick(tick.position(), tick.label(), anchor, anchor, 0))
                    .toList();
        }
    }
}
