package org.unmask.table;

import java.util.List;
import java.util.function.Consumer;

/** A table that an analysis made. No reader ever meets NaN or an infinity in it, and it can feed another analysis. */
public record OutputTable(TableSpec spec, Rows rows) implements Table {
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
}
