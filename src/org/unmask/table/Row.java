package org.unmask.table;

import org.unmask.message.InputException;

/** The row that a {@link Table} is passing. It may be reused for the next row, so do not keep it. */
public interface Row {
    /** The position among the data rows, from 1. */
    long number();

    /** Where the user finds this row, in the front end's own terms: a file's line, or a RowID. Null if nowhere. */
    default String origin() {
        return null;
    }

    /** The value, of the class that {@link Column.Type} states, or null if it is missing. */
    Object cell(int column);

    /** Whether the cell is missing or blank. A file's row also knows words for that, such as NA. */
    default boolean isMissing(int column) {
        Object cell = cell(column);
        return cell == null || cell instanceof String text && text.isBlank();
    }

    /** A cell that is present, as a number; NaN if it is none. A file's row reads its own notation here. */
    default double real(int column) {
        Object cell = cell(column);
        if (cell instanceof String text) {
            return real(column, text.strip());
        }
        return cell instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** The number that all or part of a cell's text spells, in the notation of its column; NaN if it spells none. */
    default double real(int column, String text) {
        return DecimalMark.POINT.read(text);
    }

    /** A fault in one of its cells; the problem continues the sentence {@code Row 14, column "time": }. */
    default InputException fault(String column, String problem, String remedy) {
        return InputException.inCell(number(), column, problem, remedy).at(origin());
    }
}
