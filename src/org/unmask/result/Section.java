package org.unmask.result;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.table.OutputTable;

/**
 * What the report and the console say about one group, or about the whole. All text is plain text.
 *
 * @param heading empty when the result has one section
 * @param findings the answer, in an engineer's words
 * @param warnings reasons to doubt it
 * @param notes assumptions and details, shown last
 * @param tables small tables to show, each named by its caption
 * @param figures drawn only if a report is asked for; the first is the chart of the image port
 */
public record Section(
        String heading,
        List<String> findings,
        List<String> warnings,
        List<String> notes,
        List<OutputTable> tables,
        List<Supplier<Figure>> figures) {

    public Section {
        findings = List.copyOf(findings);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
        tables = List.copyOf(tables);
        figures = List.copyOf(figures);
    }

    /** This section with another's content after its own. */
    public Section followedBy(Section other) {
        return new Section(
                heading,
                both(findings, other.findings),
                both(warnings, other.warnings),
                both(notes, other.notes),
                both(tables, other.tables),
                both(figures, other.figures));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
