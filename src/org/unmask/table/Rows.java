package org.unmask.table;

import java.util.List;

/** The rows of an output table, produced on demand and the same each time. */
@FunctionalInterface
public interface Rows {
    Rows NONE = sink -> {};

    /** Takes one row's cells. Null, and a number that is not finite, are missing values. */
    @FunctionalInterface
    interface Sink {
        void add(Object... cells);
    }

    void writeTo(Sink sink);

    static Rows of(List<Object[]> rows) {
        return sink -> rows.forEach(sink::add);
    }

    /** These rows, each behind one more cell. */
    default Rows behind(Object first) {
        return sink -> writeTo(cells -> {
            Object[] longer = new Object[cells.length + 1];
            longer[0] = first;
            System.arraycopy(cells, 0, longer, 1, cells.length);
            sink.add(longer);
        });
    }

    static Rows concat(List<Rows> parts) {
        return sink -> parts.forEach(part -> part.writeTo(sink));
    }
}
