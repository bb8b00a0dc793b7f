package org.unmask.cli.csv;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Text that means something other than itself in a CSV file: words for a missing value, and formulas. */
final class CellText {
    private static final Set<String> MISSING_WORDS = Set.of(
            "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null", "(null)", "[null]", "<null>", "\\n", "none",
            "nil", "-", "--", "\u2013", "\u2014", ".", "?");

    private static final String MISSING_INITIALS = "nN#<([\\-\u2013\u2014.?";
    private static final int LONGEST_MISSING_WORD = 6;

    private static final String FORMULA_INITIALS = "=+-@\t\r";
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-]\\d+(\\.\\d+)?");
    private static final char ESCAPE = '\'';

    private CellText() {}

    /** A quick test that spares most cells the full one. */
    static boolean mayMeanMissing(char initial) {
        return MISSING_INITIALS.indexOf(initial) >= 0;
    }

    static boolean meansMissing(String text) {
        return text.length() <= LONGEST_MISSING_WORD && MISSING_WORDS.contains(text.toLowerCase(Locale.ROOT));
    }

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
