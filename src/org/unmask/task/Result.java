package org.unmask.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unmask.kind.FittedModel;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.PreparedTable;
import org.unmask.table.Reading;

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
        List<OutputTable> wordedTables = tables.stream()
                .map(table -> table.withText(NOTES, wording).withText(PreparedTable.WARNINGS, wording))
                .toList();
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

    /**
     * This result with the account of how one of its inputs was read. Doubts about that lead the warnings, also in the
     * models and in the summary, since they put all else in doubt.
     */
    public Result withReading(Reading reading) {
        List<String> doubts = reading.doubts();
        List<Section> told = new ArrayList<>(sections);
        var own = new Section("", List.of(), doubts, reading.notes(), List.of(), List.of());
        if (!told.isEmpty() && told.get(0).heading().isEmpty()) {
            told.set(0, own.followedBy(told.get(0)));
        } else {
            told.add(0, own);
        }
        List<FittedModel<?>> doubted = new ArrayList<>();
        for (FittedModel<?> model : models) {
            doubted.add(model.withWarnings(
                    Stream.concat(doubts.stream(), model.warnings().stream()).toList()));
        }
        UnaryOperator<String> behindDoubts = notes -> (String.join(" ", doubts) + " " + notes).strip();
        List<OutputTable> noted = tables.stream()
                .map(table -> doubts.isEmpty() ? table : table.withText(NOTES, behindDoubts))
                .toList();
        return new Result(title, noted, doubted, told, provenance);
    }
}
