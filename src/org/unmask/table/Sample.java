package org.unmask.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of a table that are held in memory, to tell from them what its columns are. A small table is held whole. */
public final class Sample {
    private static final int MOST_ROWS = 5000;
    private static final int FEWEST_ROWS = 50;
    private static final int MOST_CELLS = 100_000;

    /** A column with more values than this is no status, so its further values need not be seen. */
    private static final int FEW_VALUES = 12;

    private static final int MOST_ROWS_SEARCHED = 2_000_000;

    private final List<Column> columns;
    private final List<Object[]> rows = new ArrayList<>();
    private final SampledColumn[] sampled;
    private final int capacity;
    private boolean whole;

    private Sample(Table table) {
        columns = table.columns();
        sampled = new SampledColumn[columns.size()];
        capacity = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, columns.size())));
    }

    /** The first rows. */
    public static Sample head(Table table) {
        var sample = new Sample(table);
        sample.whole = !table.anyRow(row -> {
            sample.keep(row);
            return sample.rows.size() > sample.capacity;
        });
        return sample;
    }

    /**
     * Rows from all over the table, and the first with each value of a column that has few. It takes a pass, but is not
     * deceived by a table that is sorted by its status.
     */
    public static Sample spread(Table table) {
        var sample = new Sample(table);
        long step = 1 + Math.min(table.estimatedRows(), MOST_ROWS_SEARCHED) / sample.capacity;
        List<Set<Object>> seen = Stream.<Set<Object>>generate(HashSet::new)
                .limit(sample.columns.size())
                .toList();
        table.head(MOST_ROWS_SEARCHED, row -> {
            boolean novel = false;
            for (int i = 0; i < seen.size(); i++) {
                novel |= seen.get(i).size() <= FEW_VALUES && seen.get(i).add(row.cell(i));
            }
            if (novel || row.number() % step == 0 && sample.rows.size() < 2 * sample.capacity) {
                sample.keep(row);
            }
        });
        return sample;
    }

    private void keep(Row row) {
        Object[] cells = new Object[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            Object cell = row.cell(i);
            cells[i] = row.isMissing(i) && !"*".equals(cell) ? null : cell;
        }
        rows.add(cells);
    }

    /** Whether it holds every row of the table. */
    public boolean isWhole() {
        return whole;
    }

    public int size() {
        return rows.size();
    }

    public int width() {
        return columns.size();
    }

    /** The rows, divided into those that agree in all these columns. */
    public Collection<List<Integer>> rowsBy(List<SampledColumn> keys) {
        return IntStream.range(0, size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> keys.stream().map(key -> key.text(row)).toList()))
                .values();
    }

    public SampledColumn column(int index) {
        if (sampled[index] == null) {
            List<Object> cells = rows.stream().map(row -> row[index]).toList();
            sampled[index] = new SampledColumn(columns.get(index).name(), index, cells);
        }
        return sampled[index];
    }
}
