package org.unmask.cli.csv;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. Spaces and apostrophes may group the digits in both. */
public enum DecimalMark {
    POINT('.', "[1-9]\\d{0,2}(?:,\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}"),
    COMMA(',', "[1-9]\\d{0,2}(?:\\.\\d{3})+");

    /** Up to this many digits make a whole number that a double holds exactly. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST_NUMBER = 400;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final char symbol;
    private final Pattern number;

    DecimalMark(char symbol, String grouped) {
        this.symbol = symbol;
        String mark = "[" + symbol + "]";
        String whole = "(\\d*|" + grouped + "|[1-9]\\d{0,2}(?:[ '\u2019]\\d{3})+)";
        number = Pattern.compile("([+-]?)(?=" + mark + "?\\d)" + whole + "(" + mark + "\\d*|)([eE][+-]?\\d+|)");
    }

    char symbol() {
        return symbol;
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** The number that the characters spell with this mark, correctly rounded; NaN if they spell none. */
    double read(char[] chars, int from, int to) {
        long digits = 0;
        int mark = -1;
        boolean scientific = false;
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
            } else if (c == symbol && mark < 0) {
                mark = i;
            } else if (c == 'e' || c == 'E' || c == '-' || c == '+') {
                scientific = true;
            } else {
                return readInGeneral(new String(chars, from, to - from));
            }
        }
        int count = mark < 0 ? to - from : to - from - 1;
        if (scientific || count > EXACT_DIGITS) {
            return parse(new String(chars, from, to - from).replace(symbol, '.'));
        }
        // Both operands are exact, so the quotient is rounded once.
        return count == 0 ? Double.NaN : digits / POWERS_OF_TEN[mark < 0 ? 0 : to - mark - 1];
    }

    private static double parse(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    private double readInGeneral(String text) {
        if (text.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        Matcher parts =
                number.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-'));
        if (!parts.matches()) {
            return Double.NaN;
        }
        var plain = new StringBuilder(parts.group(1));
        parts.group(2).chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
        plain.append(parts.group(3).replace(symbol, '.')).append(parts.group(4));
        return Double.parseDouble(plain.toString());
    }
}
