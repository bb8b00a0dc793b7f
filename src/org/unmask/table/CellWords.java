package org.unmask.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Text that means something other than itself in a cell: a missing value, infinity, or a censored age. */
public final class CellWords {
    private static final Set<String> MISSING_WORDS = Set.of(
            "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null", "(null)", "[null]", "<null>", "\\n", "none",
            "nil", "-", "--", "\u2013", "\u2014", ".", "?", "*", "\u2022");

    private static final String MISSING_INITIALS = "nN#<([\\-\u2013\u2014.?*\u2022";
    private static final int LONGEST_MISSING_WORD = 6;
    private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|infinite|\u221e)");

    private CellWords() {}

    /** A quick test that spares most cells the full one. */
    public static boolean mayMeanMissing(char initial) {
        return MISSING_INITIALS.indexOf(initial) >= 0;
    }

    public static boolean meansMissing(String text) {
        return text.length() <= LONGEST_MISSING_WORD && MISSING_WORDS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is an infinity of either sign, as a number or in words. */
    public static boolean isInfinite(Object cell) {
        return cell instanceof Double number && number.isInfinite()
                || cell instanceof String text && INFINITY.matcher(text.strip()).matches();
    }

    /** Whether the text is like {@code 900+} or {@code >900}, a life that is known to be longer. */
    public static boolean marksLonger(String text) {
        return text.length() > 1 && (text.endsWith("+") || text.startsWith(">"));
    }

    /** Whether the text is like {@code 900-} or {@code <900}, a life that is known to be shorter. */
    public static boolean marksShorter(String text) {
        return text.length() > 1 && (text.endsWith("-") || text.startsWith("<"));
    }

    public static String withoutCensoringMark(String text) {
        if (!marksLonger(text) && !marksShorter(text)) {
            return text;
        }
        boolean leads = text.startsWith(">") || text.startsWith("<");
        return (leads ? text.substring(text.charAt(1) == '=' ? 2 : 1) : text.substring(0, text.length() - 1)).strip();
    }
}
