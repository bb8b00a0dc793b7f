package org.unmask.table;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/** Rows that stream past, so that no table has to fit in memory. A table may be read more than once. */
public interface Table {
    List<Column> columns();

    void forEachRow(Consumer<Row> action);

    /** About how many rows there are, for progress; 0 if that is unknown. */
    default long estimatedRows() {
        return 0;
    }

    /** What the user knows it by, such as its file's name; empty if it has no name. */
    default String name() {
        return "";
    }

    /** Signs, in the rows that have been passed, that the source holds something else than they say. */
    default List<String> doubts() {
        return List.of();
    }

    /** Passes every row to the action, with progress, cancelling and the limit on rows. Tells how many there were. */
    default long scan(Execution execution, Consumer<Row> action) {
        int rowsPerReport = 1 << 13;
        long expected = estimatedRows();
        long[] count = {0};
        forEachRow(row -> {
            if (count[0]++ % rowsPerReport == 0) {
                execution.progress(expected == 0 ? 0 : Math.min(1, count[0] / (double) expected), "Reading");
            }
            if (count[0] > SizeLimits.ROWS) {
                String problem = "The table has more than " + Text.count(SizeLimits.ROWS, "row") + ".";
                throw new InputException(problem, "Merge equal rows with a count column, or split the table by group.");
            }
            action.accept(row);
        });
        return count[0];
    }

    /** Passes the first rows to the action, and reads no further. */
    default void head(int rows, Consumer<Row> action) {
        int[] passed = {0};
        anyRow(row -> {
            action.accept(row);
            return ++passed[0] >= rows;
        });
    }

    /** Whether a row passes the test. None is read after the first that does. */
    default boolean anyRow(Predicate<Row> test) {
        var enough = new CancellationException();
        try {
            forEachRow(row -> {
                if (test.test(row)) {
                    throw enough;
                }
            });
            return false;
        } catch (CancellationException stop) {
            if (stop != enough) {
                throw stop;
            }
            return true;
        }
    }
}
