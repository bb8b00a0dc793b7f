package org.unmask.report;

import static org.unmask.report.DisplayText.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.table.ColumnChoices;
import org.unmask.table.OutputTable;
import org.unmask.task.Result;

/** Writes the report's HTML, once. */
final class HtmlPage {
    private static final int MOST_ROWS = 250;
    private static final int MOST_LISTED_GROUPS = 2000;
    private static final int MOST_GROUPS_BEFORE_DETAILS = 25;
    private static final int LONGEST_UNBROKEN_CELL = 24;

    private final Map<Section, List<DrawnFigure>> figures;
    private final StringBuilder html = new StringBuilder();

    HtmlPage(Map<Section, List<DrawnFigure>> figures) {
        this.figures = figures;
    }

    String write(Result result, List<String> warnings, GroupOverview overview, List<Section> detailed) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", result.title());
        html.append("<style>\n").append(style()).append("</style>\n</head>\n<body>\n<main>\n");
        element("h1", result.title());
        warnings(warnings);
        overview.general().forEach(this::section);
        List<Section> listed = overview.worstFirst(MOST_LISTED_GROUPS);
        int early = Math.min(listed.size(), MOST_GROUPS_BEFORE_DETAILS);
        if (listed.size() > 1 || listed.size() > detailed.size()) {
            element("h2", "Overview");
            String continued = early < listed.size() ? " The list goes on at the end of the report." : "";
            String cut = " The first " + detailed.size() + " are shown in full; the output tables hold all.";
            boolean all = overview.detailed(Integer.MAX_VALUE).size() == detailed.size();
            element("p", overview.tally() + continued + (all ? "" : cut));
            groupList(listed.subList(0, early));
        }
        detailed.forEach(this::section);
        if (early < listed.size()) {
            element("h2", "Overview, continued");
            groupList(listed.subList(early, listed.size()));
        }
        int unlisted = overview.groups().size() - listed.size();
        if (unlisted > 0) {
            element("p", "Left out of the list: " + Text.count(unlisted, "group") + ".");
        }
        if (!result.provenance().equals(Provenance.UNKNOWN)) {
            provenance(result.provenance());
        }
        return html.append("</main>\n</body>\n</html>\n").toString();
    }

    private void provenance(Provenance provenance) {
        html.append("<section class=\"provenance\">\n");
        element("h2", "How this was made");
        html.append("<dl>\n");
        definition("Version", "Unmask " + provenance.version());
        for (Provenance.Input input : provenance.inputs()) {
            String name = input.name().isEmpty() ? "A table" : input.name();
            Map<String, String> used = new LinkedHashMap<>(input.columns());
            used.values().removeIf(ColumnChoices.NONE::equals);
            definition("Input", used.isEmpty() ? name : name + ", with the columns " + pairs(used));
        }
        if (!provenance.settings().isEmpty()) {
            definition("Settings", pairs(provenance.settings()));
        }
        html.append("</dl>\n</section>\n");
    }

    private void definition(String term, String text) {
        element("dt", term);
        element("dd", text);
    }

    /** As in "seed = 1; parts = pump, seal", where the parts were two lines. A name equal to its key stands alone. */
    private static String pairs(Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(entry -> entry.getKey().equals(entry.getValue())
                        ? entry.getKey()
                        : entry.getKey() + " = " + entry.getValue().replaceAll("\\R", ", "))
                .collect(Collectors.joining("; "));
    }

    private void groupList(List<Section> groups) {
        html.append("<dl class=\"overview\">\n");
        for (Section group : groups) {
            element("dt", group.heading());
            html.append("<dd>\n");
            group.findings().stream().limit(1).forEach(finding -> element("p", finding));
            warnings(group.warnings());
            html.append("</dd>\n");
        }
        html.append("</dl>\n");
    }

    private void section(Section section) {
        html.append("<section>\n");
        if (!section.heading().isEmpty()) {
            element("h2", section.heading());
        }
        if (!section.findings().isEmpty()) {
            html.append("<div class=\"findings\">\n");
            section.findings().forEach(finding -> element("p", finding));
            html.append("</div>\n");
        }
        warnings(section.warnings());
        html.append("<div class=\"figures\">\n");
        figures.getOrDefault(section, List.of()).forEach(this::figure);
        html.append("</div>\n<div class=\"exhibits\">\n");
        section.tables().forEach(this::table);
        html.append("</div>\n");
        if (!section.notes().isEmpty()) {
            html.append("<ul class=\"notes\" aria-label=\"Notes\">\n");
            section.notes().forEach(note -> element("li", note));
            html.append("</ul>\n");
        }
        html.append("</section>\n");
    }

    private void warnings(List<String> warnings) {
        for (String warning : warnings) {
            html.append("<p class=\"warning\"><strong>Warning:</strong> " + escaped(warning) + "</p>\n");
        }
    }

    private void figure(DrawnFigure figure) {
        html.append(figure.wide().height() > figure.wide().width() ? "<figure class=\"tall\">" : "<figure>")
                .append("\n<picture>\n<source media=\"screen and (max-width: 500px)\"")
                .append(size(figure.narrow()) + " srcset=\"" + figure.narrow().dataUri() + "\">\n<img")
                .append(size(figure.wide()) + " alt=\"" + escaped(figure.description()))
                .append("\" src=\"" + figure.wide().dataUri() + "\">\n</picture>\n");
        if (!figure.caption().isEmpty()) {
            element("figcaption", figure.caption());
        }
        html.append("</figure>\n");
    }

    private static String size(Picture picture) {
        return " width=\"" + picture.width() + "\" height=\"" + picture.height() + "\"";
    }

    private void table(OutputTable table) {
        DisplayTable shown = DisplayTable.of(table, MOST_ROWS);
        if (shown.rows().isEmpty()) {
            return;
        }
        html.append("<div class=\"exhibit\">\n");
        element("h3", shown.caption());
        boolean nested = shown.rows().stream().anyMatch(row -> row.get(0).isEmpty());
        html.append("<div class=\"scroll\" tabindex=\"0\">\n")
                .append(nested ? "<table class=\"nested\">" : "<table>")
                .append("\n<thead><tr>");
        for (DisplayTable.Heading heading : shown.headings()) {
            html.append(heading.numeric() ? "<th class=\"number\">" : "<th>")
                    .append(escaped(heading.title()) + "</th>");
        }
        html.append("</tr></thead>\n<tbody>\n");
        shown.rows().forEach(row -> row(row, shown.headings(), nested));
        html.append("</tbody>\n</table>\n</div>\n");
        if (!shown.cutNote().isEmpty()) {
            element("p", shown.cutNote());
        }
        html.append("</div>\n");
    }

    /** In a nested table each name of the first column also gets a hidden row, which replaces it on a phone. */
    private void row(List<String> cells, List<DisplayTable.Heading> headings, boolean nested) {
        if (nested && !cells.get(0).isEmpty()) {
            html.append("<tr class=\"lead\" hidden><td></td><td colspan=\"" + (cells.size() - 1) + "\">")
                    .append(escaped(cells.get(0)) + "</td></tr>\n");
        }
        html.append(cells.get(0).isEmpty() ? "<tr class=\"more\">" : "<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String spacing = cells.get(i).length() > LONGEST_UNBROKEN_CELL ? "<td class=\"long\">" : "<td>";
            html.append(headings.get(i).numeric() ? "<td class=\"number\">" : spacing)
                    .append(escaped(cells.get(i)) + "</td>");
        }
        html.append("</tr>\n");
    }

    private void element(String tag, String text) {
        html.append("<" + tag + ">" + escaped(text) + "</" + tag + ">\n");
    }

    private static String style() {
        try (InputStream css = HtmlPage.class.getResourceAsStream("report.css")) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException("Cannot read the report's style sheet.", fault);
        }
    }
}
