package org.unmask.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.unmask.report.Ticks.Tick;

/** An axis from 0 to 1 with the given ticks, so that one plot serves every kind of scale and size of number. */
final class LabelledAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    /** Keeps a line along an edge, such as a reliability of 100%, from being cut in half. */
    private static final double BLEED = 0.006;

    private final transient List<Tick> ticks;

    LabelledAxis(String label, List<Tick> ticks) {
        super(label);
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
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return ticks.stream()
                .map(tick -> new NumberTick(tick.position(), tick.label(), anchor, anchor, 0))
                .toList();
    }
}
