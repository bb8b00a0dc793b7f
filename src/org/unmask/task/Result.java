package org.unmask.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.unmask.kind.FittedModel;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;

/**
 * All that an analysis produces. Both front ends handle every analysis through this one type.
 *
 * @param tables one for each of {@link Analysis#outputs()}, in that order
 * @param models one for each group that was fitted; empty if the analysis fits nothing
 * @param sections what to tell the reader, most important first
 */
public record Result(
        String title,
        List<OutputTable> tables,
        List<FittedModel<?>> models,
        List<Section> sections,
        Provenance provenance) {
    /** The column in which a table repeats warnings and notes. */
    private static final String NOTES = "notes";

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

    /** This result with every message put in a front end's terms, which it must be before any is shown or stored. */
    public Result worded(UnaryOperator<String> wording) {
        UnaryOperator<List<String>> all =
                messages -> messages.stream().map(wording).toList();
        List<OutputTable> wordedTables =
                tables.stream().map(table -> table.withText(NOTES, wording)).toList();
        List<FittedModel<?>> wordedModels = new ArrayList<>();
        models.forEach(model -> wordedModels.add(model.withWarnings(all.apply(model.warnings()))));
        List<Section> wordedSections = new ArrayList<>();
        for (Section section : sections) {
            List<String> findings = all.apply(section.findings());
            List<String> warnings = all.apply(section.warnings());
            List<String> notes = all.apply(section.notes());
            wordedSections.add(
                    new Section(section.heading(), findings, warnings, notes, section.tables(), section.figures()));
        }
        return new Result(title, wordedTables, wordedModels, wordedSections, provenance);
    }
}
