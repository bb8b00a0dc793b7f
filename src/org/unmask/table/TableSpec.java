package org.unmask.table;

import java.util.List;
import java.util.stream.Stream;

/** An output table's name, which is also its file's name, and its columns. */
public record TableSpec(String name, List<Column> columns) {
    public TableSpec {
        columns = List.copyOf(columns);
    }

    public static TableSpec of(String name) {
        return new TableSpec(name, List.of());
    }

    /** A table whose first column is {@code group}. */
    public static TableSpec grouped(String name) {
        return of(name).text("group");
    }

    /** A grouped table as a report shows it for one group: under a caption, and without its first column. */
    public TableSpec captioned(String caption) {
        return new TableSpec(caption, columns.subList(1, columns.size()));
    }

    /** This table with more columns at its end. */
    public TableSpec and(Column.Type type, String... names) {
        Stream<Column> more = Stream.of(names).map(each -> new Column(each, type));
        return new TableSpec(name, Stream.concat(columns.stream(), more).toList());
    }

    /** This table with the columns of another at its end. */
    public TableSpec and(TableSpec other) {
        return new TableSpec(
                name, Stream.concat(columns.stream(), other.columns.stream()).toList());
    }

    public TableSpec text(String... names) {
        return and(Column.Type.TEXT, names);
    }

    public TableSpec integer(String... names) {
        return and(Column.Type.INTEGER, names);
    }

    public TableSpec number(String... names) {
        return and(Column.Type.NUMBER, names);
    }

    public TableSpec bool(String... names) {
        return and(Column.Type.BOOLEAN, names);
    }
}
