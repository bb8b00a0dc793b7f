package org.unmask.table;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/** Reads an input table with progress, cancelling and the limit on rows. */
public final class TableScan {
    private static final int ROWS_PER_REPORT = 1 << 13;

    private TableScan() {}

    /** Passes every row to the action, and returns how many there were. */
    public static long rows(Table table, Execution execution, Consumer<Row> action) {
        long expected = table.estimatedRows();
        long[] count = {0};
        table.forEachRow(row -> {
            if (count[0]++ % ROWS_PER_REPORT == 0) {
                execution.progress(expected == 0 ? 0 : Math.min(1, count[0] / (double) expected), "Reading");
            }
            if (count[0] > SizeLimits.ROWS) {
                throw new InputException(
                        "The table has more than " + Text.count(SizeLimits.ROWS, "row") + ".",
                        "Merge equal rows with a count column, or split the table by group.");
            }
            action.accept(row);
        });
        return count[0];
    }

    /** Passes the first rows to the action, and reads no further. */
    public static void head(Table table, int rows, Consumer<Row> action) {
        var enough = new CancellationException();
        try {
            table.forEachRow(row -> {
                if (row.number() > rows) {
                    throw enough;
                }
                action.accept(row);
            });
        } catch (CancellationException stop) {
            if (stop != enough) {
                throw stop;
            }
        }
    }
}
