package org.unmask.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The two ways to write a number: 1,234.5 and 1.234,5. Spaces and apostrophes may group the digits in both. */
public enum DecimalMark {
    POINT('.', "[1-9]\\d{0,2}(?:,\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}"),
    COMMA(',', "[1-9]\\d{0,2}(?:\\.\\d{3})+");

    /** A whole number up to this takes one more digit without overflow. */
    private static final long ROOM_FOR_A_DIGIT = 100_000_000_000_000_000L;

    private static final int LONGEST_NUMBER = 400;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private final char symbol;
    private final Pattern number;

    DecimalMark(char symbol, String grouped) {
        this.symbol = symbol;
        String mark = "[" + symbol + "]";
        String whole = "(\\d*|" + grouped + "|[1-9]\\d{0,2}(?:[ '\u2019]\\d{3})+)";
        number = Pattern.compile("([+-]?)(?=" + mark + "?\\d)" + whole + "(" + mark + "\\d*|)([eE][+-]?\\d+|)");
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    double read(String text) {
        return text.isEmpty() ? Double.NaN : read(text.toCharArray(), 0, text.length());
    }

    /** Whether the characters are like 1.234 or 12,345, whose mark may stand before decimals or between thousands. */
    static boolean hasTwoReadings(char[] chars, int from, int to) {
        int first = chars[from] == '-' || chars[from] == '+' ? from + 1 : from;
        int mark = to - 4;
        if (mark <= first || mark > first + 3 || chars[first] == '0' || chars[mark] != '.' && chars[mark] != ',') {
            return false;
        }
        for (int i = first; i < to; i++) {
            if (i != mark && (chars[i] < '0' || chars[i] > '9')) {
                return false;
            }
        }
        return true;
    }

    /** The number that the characters spell with this mark, correctly rounded; NaN if they spell none. */
    double read(char[] chars, int from, int to) {
        long digits = 0;
        int mark = -1;
        boolean simple = true;
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                simple &= digits < ROOM_FOR_A_DIGIT;
                digits = 10 * digits + c - '0';
            } else if (c == symbol && mark < 0) {
                mark = i;
            } else if (c == 'e' || c == 'E' || c == '-' || c == '+') {
                simple = false;
            } else {
                return readInGeneral(new String(chars, from, to - from));
            }
        }
        int decimals = mark < 0 ? 0 : to - mark - 1;
        if (!simple || decimals >= POWERS_OF_TEN.length) {
            return parse(new String(chars, from, to - from).replace(symbol, '.'));
        }
        return mark == from && decimals == 0 ? Double.NaN : quotient(digits, POWERS_OF_TEN[decimals]);
    }

    /**
     * Correctly rounded, and several times faster than the JDK's parser. Where the digits do not fit a double, the
     * remainder corrects the quotient to about 104 bits; no such quotient is within 96 bits of a tie without being one.
     */
    private static double quotient(long digits, double power) {
        double high = digits;
        long low = digits - (long) high;
        double quotient = high / power;
        return low == 0 ? quotient : quotient + (Math.fma(-quotient, power, high) + low) / power;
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
