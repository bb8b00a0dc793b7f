package org.unmask.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.result.Figure;
import org.unmask.result.Section;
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

    /** What came of a job: an illustration, or else a warning; the other is null. */
    private record Drawn(Illustration illustration, String warning) {}

    /** A chart that cannot be drawn gives a warning and no exception, so that the numbers are never lost over it. */
    public static Report draw(Result result, Execution execution) {
        Outline outline = Outline.of(result);
        List<Section> detailed = outline.detailed(DETAILED_GROUPS);
        List<Job> jobs = Stream.concat(outline.general().stream(), detailed.stream())
                .flatMap(section -> section.figures().stream().map(figure -> new Job(section, figure)))
                .toList();
        boolean hasFonts = Picture.canDrawText();
        List<Drawn> drawn = hasFonts ? execution.map("Drawing", jobs.size(), i -> draw(jobs.get(i))) : List.of();

        List<String> warnings = new ArrayList<>(hasFonts || jobs.isEmpty() ? List.of() : List.of(NO_FONTS));
        Map<Section, List<Illustration>> illustrations = new IdentityHashMap<>();
        Picture chart = null;
        for (int i = 0; i < drawn.size(); i++) {
            Illustration illustration = drawn.get(i).illustration();
            if (illustration == null) {
                warnings.add(drawn.get(i).warning());
            } else {
                illustrations
                        .computeIfAbsent(jobs.get(i).section(), section -> new ArrayList<>())
                        .add(illustration);
                chart = chart == null ? illustration.wide() : chart;
            }
        }
        if (chart == null) {
            chart = hasFonts ? Picture.saying("This result has no chart.") : Picture.blank();
        }
        String html = new Page(illustrations).write(result.title(), warnings, outline, detailed);
        return new Report(html, chart.png(), List.copyOf(warnings));
    }

    private static Drawn draw(Job job) {
        String heading = job.section().heading();
        try {
            return new Drawn(Illustration.of(job.figure().get(), heading), null);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            String place = heading.isEmpty() ? "" : heading + ": ";
            return new Drawn(null, place + "A chart could not be drawn (" + fault.getMessage() + ").");
        }
    }
}
