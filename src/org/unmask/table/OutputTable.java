package org.unmask.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A table that an analysis made. No reader ever meets NaN or an infinity in it, and it can feed another analysis. */
public record OutputTable(TableSpec spec, Rows rows) implements Table {
    @Override
    public String name() {
        return spec.name();
    }

    @Override
    public List<Column> columns() {
        return spec.columns();
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
        var cursor = new Cursor();
        rows.writeTo(cells -> {
            if (cells.length != columns().size()) {
                throw new IllegalStateException("A row of " + name() + " has " + cells.length + " cells");
            }
            cursor.cells = cells;
            cursor.number++;
            action.accept(cursor);
        });
    }

    private static final class Cursor implements Row {
        private Object[] cells;
        private long number;

        @Override
        public long number() {
            return number;
        }

        @Override
        public String origin() {
            return null;
        }

        @Override
        public Object cell(int column) {
            return cells[column] instanceof Double value && !Double.isFinite(value) ? null : cells[column];
        }
    }

    /** This table with the text in one column changed, if it has that column. */
    public OutputTable withText(String column, UnaryOperator<String> change) {
        int place = columns().indexOf(Column.text(column));
        return place < 0
                ? this
                : new OutputTable(
                        spec,
                        sink -> rows.writeTo(cells -> {
                            Object[] changed = cells.clone();
                            changed[place] = cells[place] instanceof String text ? change.apply(text) : cells[place];
                            sink.add(changed);
                        }));
    }
}
