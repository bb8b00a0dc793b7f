package org.unmask.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Section;
import org.unmask.setting.SettingReference;
import org.unmask.task.Result;

/**
 * A result, drawn.
 *
 * @param html a page that needs no other file and runs no script
 * @param chart the first figure as PNG, or a placeholder if there is none
 * @param warnings why charts are missing; the page states them too
 */
public record Report(String html, byte[] chart, List<String> warnings) {
    private static final int DETAILED_GROUPS = 6;

    private static final String NO_FONTS = "The charts were left out, because Java finds no fonts on this machine."
            + " Install some, such as the packages fontconfig and fonts-dejavu-core. The numbers are not affected.";

    /** What came of one of a section's figures: the drawn figure, or else a warning; the other is null. */
    private record Drawing(Section section, DrawnFigure figure, String warning) {}

    /** A chart that cannot be drawn gives a warning and no exception, so that the numbers are never lost over it. */
    public static Report draw(Result result, Execution execution) {
        GroupOverview overview = GroupOverview.of(result);
        List<Section> detailed = overview.detailed(DETAILED_GROUPS);
        List<Supplier<Drawing>> jobs = new ArrayList<>();
        Stream.concat(overview.general().stream(), detailed.stream())
                .forEach(section -> section.figures().forEach(figure -> jobs.add(() -> draw(section, figure))));
        boolean hasFonts = Picture.canDrawText();
        List<Drawing> drawings = hasFonts
                ? execution.map("Drawing", jobs.size(), i -> jobs.get(i).get())
                : List.of();

        List<String> warnings = new ArrayList<>(hasFonts || jobs.isEmpty() ? List.of() : List.of(NO_FONTS));
        Map<Section, List<DrawnFigure>> figures = new IdentityHashMap<>();
        Picture chart = null;
        for (Drawing drawing : drawings) {
            if (drawing.figure == null) {
                warnings.add(drawing.warning);
            } else {
                figures.computeIfAbsent(drawing.section, key -> new ArrayList<>())
                        .add(drawing.figure);
                chart = chart == null ? drawing.figure.wide() : chart;
            }
        }
        if (chart == null) {
            chart = hasFonts ? Picture.ofSentence("This result has no chart.") : Picture.blank();
        }
        String html = new HtmlPage(figures).write(result, warnings, overview, detailed);
        return new Report(html, chart.png(), List.copyOf(warnings));
    }

    private static Drawing draw(Section section, Supplier<Figure> figure) {
        String heading = section.heading();
        try {
            return new Drawing(section, DrawnFigure.of(figure.get(), heading), null);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            String place = heading.isEmpty() ? "" : heading + ": ";
            String message = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
            // The front end worded the result's messages before this one arose.
            String cause = SettingReference.wordAll(message, setting -> Text.quoted(setting.label()));
            return new Drawing(section, null, place + "A chart could not be drawn (" + cause + ").");
        }
    }
}
