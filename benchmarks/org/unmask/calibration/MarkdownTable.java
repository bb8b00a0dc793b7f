package org.unmask.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import org.unmask.message.Text;

/** Prints a Markdown table row by row, so that a long study shows its progress. */
public final class MarkdownTable {
    private MarkdownTable() {}

    public static void header(String... columns) {
        System.out.println();
        row((Object[]) columns);
        row(Collections.nCopies(columns.length, "---").toArray());
    }

    /** A {@code Double} gets four significant digits. */
    public static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? Text.number(number) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
