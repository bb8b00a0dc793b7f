package org.unmask.report;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Layer;

/**
 * A figure drawn twice, since a wide chart's text is too small to read once a phone has shrunk it.
 *
 * @param description for readers who cannot see it
 */
record DrawnFigure(Picture wide, Picture narrow, String caption, String description) {
    private static final int WIDE = 600;
    private static final int NARROW = 340;

    static DrawnFigure of(Figure figure, String subtitle) {
        var chart = new Chart(figure, subtitle);
        return new DrawnFigure(chart.draw(WIDE), chart.draw(NARROW), figure.caption(), describe(figure));
    }

    private static String describe(Figure figure) {
        List<String> names = figure.layers().stream()
                .flatMap(layer -> names(layer).stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        String vertical = figure.y().label().isEmpty() ? "" : figure.y().label() + " against ";
        String showing = names.isEmpty() ? "" : ", showing " + Text.list(names);
        return "Chart: " + figure.title() + ". " + vertical + figure.x().label() + showing + ".";
    }

    private static List<String> names(Layer layer) {
        if (layer instanceof Layer.Bars bars) {
            return IntStream.range(0, bars.labels().size())
                    .mapToObj(i -> bars.labels().get(i) + " at " + Text.number(bars.value()[i]))
                    .toList();
        }
        return layer instanceof Layer.XySeries series ? List.of(series.name()) : List.of();
    }
}
