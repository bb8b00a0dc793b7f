package org.unmask.kind.simulate;

import java.util.List;
import java.util.function.Predicate;
import org.unmask.table.Column;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The columns that a {@link SystemGenerator} writes, and those of them that the simulated table shows. */
public final class DataColumns {
    /** Begins the name of a column that holds what real records hide. */
    private static final String TRUTH = "true_";

    private final List<Column> written;
    private final List<Column> shown;

    DataColumns(Column... written) {
        this(List.of(written), List.of(written));
    }

    private DataColumns(List<Column> written, List<Column> shown) {
        this.written = written;
        this.shown = shown;
    }

    public DataColumns without(String name) {
        return keeping(other -> !other.equals(name));
    }

    /** These columns, with the named one only if the condition holds. */
    public DataColumns onlyIf(boolean condition, String name) {
        return condition ? this : without(name);
    }

    public DataColumns withTruth(boolean wanted) {
        return keeping(name -> wanted || !name.startsWith(TRUTH));
    }

    private DataColumns keeping(Predicate<String> name) {
        return new DataColumns(
                written,
                shown.stream().filter(column -> name.test(column.name())).toList());
    }

    public TableSpec spec() {
        return new TableSpec("data", shown);
    }

    /** Takes a generator's rows, and passes on the cells that are shown. */
    public Rows.Sink narrowing(Rows.Sink sink) {
        int[] places = shown.stream().mapToInt(written::indexOf).toArray();
        return cells -> {
            Object[] kept = new Object[places.length];
            for (int i = 0; i < kept.length; i++) {
                kept[i] = cells[places[i]];
            }
            sink.add(kept);
        };
    }
}
