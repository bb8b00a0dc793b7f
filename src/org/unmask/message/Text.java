package org.unmask.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Numbers, names and lists as they stand in messages and reports, whatever the machine's locale. */
public final class Text {
    /** Orders names as people do: 2 before 10, and "pump 2" before "pump 10". */
    public static final Comparator<String> NATURAL_ORDER = Text::compareNaturally;

    private static final MathContext SIGNIFICANT = new MathContext(4);
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 8;

    private Text() {}

    /** A result, to four significant digits; a dash if it is missing. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        boolean whole = Math.abs(value) >= 1e4 && Math.abs(value) < 1e9;
        return whole ? Long.toString(Math.round(value)) : plain(new BigDecimal(value).round(SIGNIFICANT), 9);
    }

    /** A log-likelihood or a criterion, whose differences matter however large it is. */
    public static String hundredths(double value) {
        return Double.isFinite(value) ? exact(Math.rint(100 * value) / 100) : "-";
    }

    /** A value from the user's input, with all its digits. */
    public static String exact(double value) {
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value), 21) : Double.toString(value);
    }

    private static String plain(BigDecimal value, int mostDigits) {
        BigDecimal stripped = value.stripTrailingZeros();
        int digits = stripped.precision() - stripped.scale();
        return digits > -5 && digits <= mostDigits
                ? stripped.toPlainString()
                : stripped.toString().replace("E+", "e").replace('E', 'e');
    }

    /** A share as a percentage, to three significant digits. */
    public static String percent(double share) {
        return Double.isFinite(share) ? plain(new BigDecimal(100 * share).round(new MathContext(3)), 9) + "%" : "-";
    }

    /** "1 system", "1,200 systems". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The user's text in quotation marks, shortened and on one line. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** "a, b and c", with a long list cut short. */
    public static String list(Collection<String> items) {
        List<String> all = List.copyOf(items);
        if (all.size() > LONGEST_LIST) {
            return String.join(", ", all.subList(0, LONGEST_LIST - 1)) + " and " + (all.size() - LONGEST_LIST + 1)
                    + " more";
        }
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    /** A {@link #list} of the user's texts, each {@link #quoted}. */
    public static String quotedList(Collection<String> texts) {
        return list(texts.stream().map(Text::quoted).toList());
    }

    /** A name without its case, spaces and punctuation, so that "Last OK" matches "last_ok". */
    public static String key(String name) {
        var key = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString().toLowerCase(Locale.ROOT);
    }

    private static int compareNaturally(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int aEnd = endOfDigits(a, i);
            int bEnd = endOfDigits(b, j);
            int order = aEnd > i && bEnd > j ? (aEnd - i) - (bEnd - j) : 0;
            if (order == 0) {
                order = Character.toLowerCase(a.charAt(i++)) - Character.toLowerCase(b.charAt(j++));
            }
            if (order != 0) {
                return order;
            }
        }
        return a.length() == b.length() ? a.compareTo(b) : a.length() - b.length();
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
