package org.unmask.table;

import java.util.List;
import java.util.function.Consumer;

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
}
