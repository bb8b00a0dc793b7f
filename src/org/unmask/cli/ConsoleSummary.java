package org.unmask.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.unmask.message.Text;
import org.unmask.report.DisplayTable;
import org.unmask.report.DisplayText;
import org.unmask.report.GroupOverview;
import org.unmask.result.Section;
import org.unmask.task.Result;

/** Prints a result for a person at a terminal. */
record ConsoleSummary(PrintWriter out) {
    private static final int WIDTH = 100;
    private static final int MOST_ROWS = 40;
    private static final int LONGEST_CELL = 40;
    private static final int MOST_GROUPS_IN_FULL = 3;
    private static final int MOST_GROUPS_IN_BRIEF = 20;

    static void print(Result result, PrintWriter out) {
        var console = new ConsoleSummary(out);
        GroupOverview overview = GroupOverview.of(result);
        console.heading(result.title(), "=");
        overview.general().forEach(console::section);
        if (overview.groups().size() <= MOST_GROUPS_IN_FULL) {
            overview.groups().forEach(console::section);
        } else {
            console.groupsInBrief(overview);
        }
        out.flush();
    }

    private void groupsInBrief(GroupOverview overview) {
        paragraphs("", List.of(overview.tally()));
        List<Section> listed = overview.worstFirst(MOST_GROUPS_IN_BRIEF);
        for (Section group : listed) {
            paragraphs("", List.of(group.heading()));
            group.findings().stream().limit(1).forEach(finding -> paragraph("  ", finding));
            group.warnings().forEach(warning -> paragraph("  Warning: ", warning));
        }
        int rest = overview.groups().size() - listed.size();
        String more = rest > 0 ? "And " + Text.count(rest, "more group") + ". " : "";
        paragraphs("", List.of(more + "The files in the output folder (--out) hold the details."));
    }

    private void section(Section section) {
        if (!section.heading().isEmpty()) {
            out.println();
            heading(section.heading(), "-");
        }
        paragraphs("", section.findings());
        paragraphs("Warning: ", section.warnings());
        section.tables().forEach(table -> table(DisplayTable.of(table, MOST_ROWS)));
        paragraphs("- ", section.notes());
    }

    private void heading(String text, String rule) {
        String line = DisplayText.shortened(text, WIDTH);
        out.println(line);
        out.println(rule.repeat(line.length()));
    }

    private void paragraphs(String lead, List<String> texts) {
        if (!texts.isEmpty()) {
            out.println();
        }
        texts.forEach(text -> paragraph(lead, text));
    }

    /** Wraps only for a person: a log that is searched with grep needs each message on one line. */
    private void paragraph(String lead, String text) {
        int width = System.console() == null ? Integer.MAX_VALUE : WIDTH;
        var line = new StringBuilder(lead);
        for (String word : DisplayText.printable(text).split(" +")) {
            if (line.length() > lead.length() && line.length() + word.length() > width) {
                out.println(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        out.println(line.toString().stripTrailing());
    }

    private void table(DisplayTable table) {
        if (table.rows().isEmpty()) {
            return;
        }
        List<List<String>> lines = new ArrayList<>(table.rows());
        lines.add(0, table.headings().stream().map(DisplayTable.Heading::title).toList());
        lines.replaceAll(cells -> cells.stream()
                .map(cell -> DisplayText.shortened(cell, LONGEST_CELL))
                .toList());
        int[] widths = new int[table.headings().size()];
        for (List<String> cells : lines) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], cells.get(i).length());
            }
        }
        paragraphs("", List.of(table.caption()));
        for (List<String> cells : lines) {
            var line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = cells.get(i);
                String padding = " ".repeat(widths[i] - cell.length());
                line.append("  ").append(table.headings().get(i).numeric() ? padding + cell : cell + padding);
            }
            out.println(line.toString().stripTrailing());
        }
        if (!table.cutNote().isEmpty()) {
            paragraph("  ", table.cutNote());
        }
    }
}
