package org.unmask.cli.csv;

import java.util.regex.Pattern;

/** Text that a spreadsheet would take for a formula if it stood in a CSV file as it is. */
final class CellText {
    private static final String FORMULA_INITIALS = "=+-@\t\r";
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-]\\d+(\\.\\d+)?");
    private static final char ESCAPE = '\'';

    private CellText() {}

    /** The text behind an apostrophe if a spreadsheet would otherwise take it for a formula. */
    static String escape(String text) {
        return isFormula(text) ? ESCAPE + text : text;
    }

    /** The inverse of {@link #escape}. */
    static String unescape(String text) {
        return !text.isEmpty() && text.charAt(0) == ESCAPE && isFormula(text) ? text.substring(1) : text;
    }

    /** Looks past leading apostrophes, so that a name that begins with its own survives the round trip. */
    private static boolean isFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == ESCAPE) {
            first++;
        }
        return first < text.length()
                && FORMULA_INITIALS.indexOf(text.charAt(first)) >= 0
                && !SIGNED_NUMBER.matcher(text.substring(first)).matches();
    }
}
