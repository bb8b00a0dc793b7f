package org.unmask.cli.csv;

import java.util.Optional;
import org.unmask.message.Text;
import org.unmask.table.Row;

/**
 * Reads one column's numbers. Most can be read in only one way, but the mark in 1.234 or 1,234 may also separate
 * thousands. Such a number takes the mark of its column's other numbers, or else the one usual with the delimiter.
 */
final class NumberColumn {
    private static final String REMEDY = "Give the decimal mark (%s or %s)."
            .formatted(CsvFormat.DECIMAL_MARK.option("point"), CsvFormat.DECIMAL_MARK.option("comma"));

    private final CsvTable table;
    private final int index;
    private final Optional<DecimalMark> given;
    private final char delimiter;

    /** The mark that the last number with a mark had, which is tried first. */
    private DecimalMark likely = DecimalMark.POINT;

    /** The mark by which numbers with two readings are read, once one has been met. */
    private DecimalMark settled;

    NumberColumn(CsvTable table, int index, Optional<DecimalMark> given, char delimiter) {
        this.table = table;
        this.index = index;
        this.given = given;
        this.delimiter = delimiter;
    }

    double read(RecordBuffer cells, Row row) {
        if (given.isPresent()) {
            return cells.number(index, given.get());
        }
        if (cells.hasTwoReadings(index)) {
            if (settled == null) {
                settled = shownMark().orElseGet(() -> inferMark(cells, row));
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
        if (settled != null || !shownMark().equals(Optional.of(likely.other()))) {
            throw row.fault(
                    table.columns().get(index).name(),
                    Text.quoted(cells.text(index)) + " has another decimal mark than the column's other numbers.",
                    "Write them all with a decimal point, or all with a decimal comma.");
        }
        likely = likely.other();
        settled = likely;
    }

    /** The mark for a column in which no number shows it. */
    private DecimalMark inferMark(RecordBuffer cells, Row row) {
        String text = cells.text(index);
        DecimalMark written = text.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        if (delimiter == ',') {
            return DecimalMark.POINT;
        }
        if (delimiter == ';' && written == DecimalMark.COMMA || hasUngroupedThousands()) {
            return written;
        }
        String decimal = Text.exact(cells.number(index, written));
        String grouped = Text.exact(cells.number(index, written.other()));
        String problem = "%s is ambiguous: it is %s if the mark is a decimal mark, and %s if it separates thousands."
                .formatted(Text.quoted(text), decimal, grouped);
        throw row.fault(table.columns().get(index).name(), problem, REMEDY);
    }

    /** The mark of the column's first number that can be read with one mark only. */
    private Optional<DecimalMark> shownMark() {
        return table.findRecord(cells -> !cells.hasTwoReadings(index)
                        && isNumber(cells, DecimalMark.POINT) != isNumber(cells, DecimalMark.COMMA))
                .map(cells -> isNumber(cells, DecimalMark.POINT) ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private boolean isNumber(RecordBuffer cells, DecimalMark mark) {
        return !Double.isNaN(cells.number(index, mark));
    }

    private boolean hasUngroupedThousands() {
        return table.findRecord(cells -> !cells.hasTwoReadings(index) && cells.number(index, DecimalMark.POINT) >= 1000)
                .isPresent();
    }
}
