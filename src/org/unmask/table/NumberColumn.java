package org.unmask.table;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.unmask.message.Text;

/**
 * Reads the numbers of a column of text. Most can be read in only one way, but the mark in 1.234 or 1,234 may also
 * separate thousands. Such a number takes the mark of its column's other numbers, or else the one usual in its source.
 */
public final class NumberColumn {
    /**
     * What is known of a source's numbers.
     *
     * @param given the decimal mark that the user named
     * @param usual for a mark with two readings, the decimal mark that such a source means, if it has a custom
     * @param remedy how the user settles what remains open
     */
    public record Notation(Optional<DecimalMark> given, Map<DecimalMark, DecimalMark> usual, String remedy) {}

    private final Table table;
    private final int index;
    private final Notation notation;

    /** The mark that the last number with a mark had, which is tried first. */
    private DecimalMark likely = DecimalMark.POINT;

    /** The mark by which numbers with two readings are read, once one has been met. */
    private DecimalMark settled;

    public NumberColumn(Table table, int index, Notation notation) {
        this.table = table;
        this.index = index;
        this.notation = notation;
    }

    /** The number that the text spells, or NaN. */
    public double read(String text, Row row) {
        return read(text.toCharArray(), 0, text.length(), row);
    }

    public double read(char[] chars, int from, int to, Row row) {
        if (from == to) {
            return Double.NaN;
        }
        if (notation.given().isPresent()) {
            return notation.given().get().read(chars, from, to);
        }
        if (DecimalMark.hasTwoReadings(chars, from, to)) {
            if (settled == null) {
                settled = shownMark().orElseGet(() -> inferMark(new String(chars, from, to - from), row));
                likely = settled;
            }
            return settled.read(chars, from, to);
        }
        double value = likely.read(chars, from, to);
        if (Double.isNaN(value)) {
            value = likely.other().read(chars, from, to);
            if (!Double.isNaN(value)) {
                switchMark(new String(chars, from, to - from), row);
            }
        }
        return value;
    }

    private void switchMark(String text, Row row) {
        if (settled != null || !shownMark().equals(Optional.of(likely.other()))) {
            throw row.fault(
                    table.columns().get(index).name(),
                    Text.quoted(text) + " has another decimal mark than the column's other numbers.",
                    "Write them all with a decimal point, or all with a decimal comma.");
        }
        likely = likely.other();
        settled = likely;
    }

    /** The mark for a column in which no number shows it. */
    private DecimalMark inferMark(String text, Row row) {
        DecimalMark written = text.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        if (notation.usual().containsKey(written)) {
            return notation.usual().get(written);
        }
        if (firstWithOneReading(other -> DecimalMark.POINT.read(other) >= 1000).isPresent()) {
            return written;
        }
        String problem = "%s is ambiguous: it is %s if the mark is a decimal mark, and %s if it separates thousands."
                .formatted(
                        Text.quoted(text),
                        Text.exact(written.read(text)),
                        Text.exact(written.other().read(text)));
        throw row.fault(table.columns().get(index).name(), problem, notation.remedy());
    }

    /** The mark of the column's first number that can be read with one mark only. */
    private Optional<DecimalMark> shownMark() {
        return firstWithOneReading(text -> isNumber(text, DecimalMark.POINT) != isNumber(text, DecimalMark.COMMA))
                .map(text -> isNumber(text, DecimalMark.POINT) ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static boolean isNumber(String text, DecimalMark mark) {
        return !Double.isNaN(mark.read(text));
    }

    private Optional<String> firstWithOneReading(Predicate<String> test) {
        String[] last = {""};
        boolean found = table.anyRow(row -> {
            String text = row.cell(index) instanceof String cell ? CellWords.withoutCensoringMark(cell.strip()) : "";
            last[0] = text;
            return !text.isEmpty()
                    && !DecimalMark.hasTwoReadings(text.toCharArray(), 0, text.length())
                    && test.test(text);
        });
        return found ? Optional.of(last[0]) : Optional.empty();
    }
}
