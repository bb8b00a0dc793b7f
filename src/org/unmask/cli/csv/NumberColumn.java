package org.unmask.cli.csv;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.unmask.message.Text;
import org.unmask.table.Row;

/**
 * Reads one column's numbers. Most can be read in only one way, but the mark in 1.234 or 1,234 may also separate
 * thousands. Such a number takes the mark of its column's other numbers, or else the one usual with the delimiter.
 */
final class NumberColumn {
    private static final String REMEDY = "Give the decimal mark (%s or %s)."
            .formatted(CsvFormat.DECIMAL_MARK.option("point"), CsvFormat.DECIMAL_MARK.option("comma"));

    private final int index;
    private final String name;
    private final Optional<DecimalMark> given;
    private final char delimiter;
    private final Consumer<Predicate<RecordBuffer>> search;

    /** The mark that the last number with a mark had, which is tried first. */
    private DecimalMark likely = DecimalMark.POINT;

    /** The mark by which numbers with two readings are read, once one has been met. */
    private DecimalMark settled;

    /** @param search passes the file's rows to a test until one passes */
    NumberColumn(
            int index,
            String name,
            Optional<DecimalMark> given,
            char delimiter,
            Consumer<Predicate<RecordBuffer>> search) {
        this.index = index;
        this.name = name;
        this.given = given;
        this.delimiter = delimiter;
        this.search = search;
    }

    double read(RecordBuffer cells, Row row) {
        if (given.isPresent()) {
            return cells.number(index, given.get());
        }
        if (cells.hasTwoReadings(index)) {
            if (settled == null) {
                settled = settle(cells, row);
                likely = settled;
            }
            return cells.number(index, settled);
        }
        double value = cells.number(index, likely);
        if (Double.isNaN(value)) {
            value = cells.number(index, likely.other());
            if (!Double.isNaN(value)) {
                switchMark(cells, row);
            }
        }
        return value;
    }

    private void switchMark(RecordBuffer cells, Row row) {
        if (settled != null || shownMark() != likely.other()) {
            throw row.fault(
                    name,
                    Text.quoted(cells.text(index)) + " has another decimal mark than the column's other numbers.",
                    "Write them all with a decimal point, or all with a decimal comma.");
        }
        likely = likely.other();
        settled = likely;
    }

    private DecimalMark settle(RecordBuffer cells, Row row) {
        DecimalMark shown = shownMark();
        if (shown != null) {
            return shown;
        }
        String text = cells.text(index);
        DecimalMark written = text.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        if (delimiter == ',') {
            return DecimalMark.POINT;
        }
        if (delimiter == ';' && written == DecimalMark.COMMA || hasUngroupedThousands()) {
            return written;
        }
        throw row.fault(
                name,
                "%s is ambiguous: it is %s if the mark is a decimal mark, and %s if it separates thousands."
                        .formatted(
                                Text.quoted(text),
                                Text.exact(cells.number(index, written)),
                                Text.exact(cells.number(index, written.other()))),
                REMEDY);
    }

    /** The mark of the column's first number that can be read with one mark only; null if there is none. */
    private DecimalMark shownMark() {
        DecimalMark[] shown = {null};
        search.accept(cells -> {
            if (!cells.hasTwoReadings(index)) {
                boolean point = !Double.isNaN(cells.number(index, DecimalMark.POINT));
                boolean comma = !Double.isNaN(cells.number(index, DecimalMark.COMMA));
                if (point != comma) {
                    shown[0] = point ? DecimalMark.POINT : DecimalMark.COMMA;
                }
            }
            return shown[0] != null;
        });
        return shown[0];
    }

    private boolean hasUngroupedThousands() {
        boolean[] found = {false};
        search.accept(cells -> {
            found[0] = !cells.hasTwoReadings(index) && cells.number(index, DecimalMark.POINT) >= 1000;
            return found[0];
        });
        return found[0];
    }
}
