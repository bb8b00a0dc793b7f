package org.unmask.task;

import java.util.List;
import org.unmask.kind.FittedModel;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;

/**
 * All that an analysis produces. Both front ends handle every analysis through this one type.
 *
 * @param tables one for each of {@link org.unmask.task.Analysis#outputs()}, in that order
 * @param models one for each group that was fitted; empty if the analysis fits nothing
 * @param sections what to tell the reader, most important first
 */
public record Result(String title, List<OutputTable> tables, List<FittedModel> models, List<Section> sections) {
    public Result {
        tables = List.copyOf(tables);
        models = List.copyOf(models);
        sections = List.copyOf(sections);
    }

    public OutputTable table(String name) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no table " + name));
    }

    /** Every section's warnings, each behind its section's heading if there is one. */
    public List<String> warnings() {
        return sections.stream()
                .flatMap(section -> section.warnings().stream()
                        .map(warning -> section.heading().isEmpty() ? warning : section.heading() + ": " + warning))
                .toList();
    }
}
