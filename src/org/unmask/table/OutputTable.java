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
        long[] count = {0};
        rows.writeTo(cells -> {
            if (cells.length != columns().size()) {
                throw new IllegalStateException("A row of " + name() + " has " + cells.length + " cells");
            }
            action.accept(new OutputRow(++count[0], cells));
        });
    }

    private record OutputRow(long number, Object[] cells) implements Row {
        @Override
        public Object cell(int column) {
            return cells[column] instanceof Double value && !Double.isFinite(value) ? null : cells[column];
        }
    }

    /** This table with the text in one column changed, if it has that column. */
    public OutputTable withText(String column, UnaryOperator<String> change) {
        int place = columns().indexOf(new Column(column, Column.Type.TEXT));
        Rows changed = sink -> rows.writeTo(cells -> {
            Object[] copy = cells.clone();
            copy[place] = cells[place] instanceof String text ? change.apply(text) : cells[place];
            sink.add(copy);
        });
        return place < 0 ? this : new OutputTable(spec, changed);
    }
}
