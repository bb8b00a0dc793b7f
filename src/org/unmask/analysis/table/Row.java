package org.unmask.analysis.table;

/** The row that a {@link Table} is passing. It may be reused for the next row, so do not keep it. */
public interface Row {
    /** The position among the data rows, from 1. */
    long number();

    /** Where the user finds this row, in the front end's own terms: a file's line, or a RowID. Null if nowhere. */
    String origin();

    /** The value, of the class that {@link Column.Type} states, or null if it is missing. */
    Object cell(int column);

    /** A cell that is present, as a number; NaN if it is none. A file's row reads its own notation here. */
    default double real(int column) {
        return cell(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
