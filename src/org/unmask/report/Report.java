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

    private record Job(Section section, Supplier<Figure> figure) {}

    /** What came of a job: a figure, or else a warning; the other is null. */
    private record Drawing(DrawnFigure figure, String warning) {}

    /** A chart that cannot be drawn gives a warning and no exception, so that the numbers are never lost over it. */
    public static Report draw(Result result, Execution execution) {
        GroupOverview overview = GroupOverview.of(result);
        List<Section> detailed = overview.detailed(DETAILED_GROUPS);
        List<Job> jobs = Stream.concat(overview.general().stream(), detailed.stream())
                .flatMap(section -> section.figures().stream().map(figure -> new Job(section, figure)))
                .toList();
        boolean hasFonts = Picture.canDrawText();
        List<Drawing> drawings = hasFonts ? execution.map("Drawing", jobs.size(), i -> draw(jobs.get(i))) : List.of();

        List<String> warnings = new ArrayList<>(hasFonts || jobs.isEmpty() ? List.of() : List.of(NO_FONTS));
        Map<Section, List<DrawnFigure>> figures = new IdentityHashMap<>();
        Picture chart = null;
        for (int i = 0; i < drawings.size(); i++) {
            DrawnFigure figure = drawings.get(i).figure();
            if (figure == null) {
                warnings.add(drawings.get(i).warning());
            } else {
                figures.computeIfAbsent(jobs.get(i).section(), section -> new ArrayList<>())
                        .add(figure);
                chart = chart == null ? figure.wide() : chart;
            }
        }
        if (chart == null) {
            chart = hasFonts ? Picture.ofSentence("This result has no chart.") : Picture.blank();
        }
        String html = new HtmlPage(figures).write(result, warnings, overview, detailed);
        return new Report(html, chart.png(), List.copyOf(warnings));
    }

    private static Drawing draw(Job job) {
        String heading = job.section().heading();
        try {
            return new Drawing(DrawnFigure.of(job.figure().get(), heading), null);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            String place = heading.isEmpty() ? "" : heading + ": ";
            String message = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
            // The front end worded the result's messages before this one arose.
            String cause = SettingReference.wordAll(message, setting -> Text.quoted(setting.label()));
            return new Drawing(null, place + "A chart could not be drawn (" + cause + ").");
        }
    }
}
