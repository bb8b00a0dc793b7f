package org.unmask.data.life;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.NameHint;
import org.unmask.table.Role;
import org.unmask.table.SampledColumn;

/** Looks for a count of systems whose name does not give it away. */
final class CountSearch {
    /** Survivors come in batches, and failures singly: their counts differ by this factor at least. */
    private static final double BATCH_FACTOR = 3;

    /** A table of groups has few rows, or few ages. */
    private static final int FEW_ROWS = 60;

    private final ColumnSearch search;
    private final IntPredicate survives;
    private final boolean rowsDiffer;

    CountSearch(ColumnSearch search, IntPredicate survives) {
        this.search = search;
        this.survives = survives;
        List<SampledColumn> keys = Stream.of(
                        LifeRoles.TIME, LifeRoles.STATUS, LifeRoles.CANDIDATES, LifeRoles.LAST_OK, Role.GROUP)
                .flatMap(role -> search.column(role).stream())
                .toList();
        int rows = search.sample().size();
        rowsDiffer = rows <= FEW_ROWS
                && IntStream.range(0, rows)
                                .mapToObj(row ->
                                        keys.stream().map(key -> key.text(row)).toList())
                                .distinct()
                                .count()
                        == rows;
    }

    void find() {
        if (!search.lacks(LifeRoles.COUNT)) {
            return;
        }
        List<SampledColumn> evident = search.leftovers(column -> ColumnSigns.mayBeCount(column)
                && ColumnSigns.isMostlyOnes(column)
                && column.isFull()
                && !NameHint.anyIsIn(column, NameHint.COUNT, NameHint.NUMBER, NameHint.FAILED)
                && batchesSurvivors(column));
        if (evident.size() == 1) {
            search.take(LifeRoles.COUNT, evident.get(0));
            search.doubt("Column %s was taken as %s by its cells alone. Choose it as %s, or choose none."
                    .formatted(ColumnSearch.names(evident), LifeRoles.COUNT.meaning(), LifeRoles.COUNT.setting()));
        }
        search.doubtLeftovers(LifeRoles.COUNT, this::mayCount, "Each row was taken as one system.");
    }

    private boolean mayCount(SampledColumn column) {
        boolean varied = 3 * column.values().size() > column.size();
        return ColumnSigns.mayBeCount(column)
                && (NameHint.anyIsIn(column, NameHint.COUNT, NameHint.FAILED, NameHint.SUSPENDED)
                        || ColumnSigns.isMostlyOnes(column)
                        || batchesSurvivors(column)
                        || rowsDiffer && varied && !search.has(LifeRoles.SYSTEM));
    }

    private boolean batchesSurvivors(SampledColumn column) {
        return mean(column, survives) >= BATCH_FACTOR * mean(column, survives.negate());
    }

    private static double mean(SampledColumn column, IntPredicate rows) {
        return IntStream.range(0, column.size())
                .filter(rows.and(column::hasNumber))
                .mapToDouble(column::number)
                .average()
                .orElse(Double.NaN);
    }
}
