package org.unmask.report;

import java.util.regex.Pattern;

/** Makes any text fit to show. */
public final class DisplayText {
    /** Control characters, line separators, and the marks that reverse the direction of what follows. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private DisplayText() {}

    /** The text on one line, with nothing that a terminal or a browser would obey. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** Printable and at most so long. The middle gives way, since part numbers tend to differ at their end. */
    public static String shortened(String text, int longest) {
        int[] letters = printable(text).codePoints().toArray();
        if (letters.length <= longest) {
            return printable(text);
        }
        int tail = (longest - 3) / 3;
        return new String(letters, 0, longest - 3 - tail) + "..." + new String(letters, letters.length - tail, tail);
    }

    /** Printable, and text wherever it stands in HTML. */
    static String escaped(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
