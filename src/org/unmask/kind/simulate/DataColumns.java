package org.unmask.kind.simulate;

import java.util.List;
import java.util.function.Predicate;
import org.unmask.table.Column;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The columns that a {@link SystemGenerator} writes, and those of them that the simulated table shows. */
public record DataColumns(List<Column> written, List<Column> shown) {
    /** Begins the name of a column that holds what real records hide. */
    private static final String TRUTH = "true_";

    /** The same columns, with the named ones hidden. */
    public DataColumns without(String... names) {
        return hiding(column -> List.of(names).contains(column.name()));
    }

    DataColumns onlyIf(boolean condition, String name) {
        return condition ? this : without(name);
    }

    public DataColumns withTruth(boolean wanted) {
        return wanted ? this : hiding(column -> column.name().startsWith(TRUTH));
    }

    private DataColumns hiding(Predicate<Column> hidden) {
        return new DataColumns(written, shown.stream().filter(hidden.negate()).toList());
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
