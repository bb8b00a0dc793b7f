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

    /** A table of groups has few rows. */
    private static final int FEW_ROWS = 60;

    private static final String ONE_EACH = "Each row was taken as one system.";

    private final ColumnSearch search;
    private final IntPredicate survives;

    CountSearch(ColumnSearch search, IntPredicate survives) {
        this.search = search;
        this.survives = survives;
    }

    void find() {
        if (!search.lacks(LifeRoles.COUNT)) {
            return;
        }
        List<SampledColumn> evident = search.leftovers(column -> ColumnSigns.mayBeCount(column)
                && !NameHint.anyIsIn(column, NameHint.COUNT, NameHint.NUMBER, NameHint.FAILED)
                && looksMerged(column));
        if (evident.size() == 1) {
            search.takeByCells(LifeRoles.COUNT, evident.get(0));
        }
        search.doubtLeftovers(LifeRoles.COUNT, this::mayCount, ONE_EACH);
    }

    /** Ages of working units that have no ids mostly come with counts, although no status shows which those are. */
    void findBesideAges() {
        if (!search.lacks(LifeRoles.COUNT) || search.has(LifeRoles.SYSTEM) || search.hasLeftover(NameHint.ID::isIn)) {
            return;
        }
        search.takeOnly(LifeRoles.COUNT, ColumnSigns::countsUnits);
        List<SampledColumn> possible = search.leftovers(ColumnSigns::mayBeCount);
        if (search.lacks(LifeRoles.COUNT) && possible.size() == 1 && rowsAreGroups() && isSpread(possible.get(0))) {
            search.takeByCells(LifeRoles.COUNT, possible.get(0));
        }
        search.doubtLeftovers(LifeRoles.COUNT, ColumnSigns::mayBeCount, ONE_EACH);
    }

    /** Whether the numbers lie too far apart for codes, years or serial numbers. */
    private static boolean isSpread(SampledColumn column) {
        var range = column.numbers().summaryStatistics();
        return column.isFull()
                && range.getMax() - range.getMin() > Math.max(ColumnSigns.FEW_VALUES, range.getMax() / 10);
    }

    private boolean mayCount(SampledColumn column) {
        if (!ColumnSigns.mayBeCount(column)) {
            boolean named = NameHint.COUNT.isIn(column) && NameHint.makeUp(column, NameHint.COUNT, NameHint.NUMBER);
            return named && !column.isWhole() || ColumnSigns.couldBeCounts(column) && looksMerged(column);
        }
        return NameHint.anyIsIn(column, NameHint.COUNT, NameHint.NUMBER, NameHint.FAILED, NameHint.SUSPENDED)
                        && column.values().size() < Math.max(FEW_ROWS, column.size())
                || ColumnSigns.isMostlyOnes(column)
                || batchesSurvivors(column)
                || isScattered(column) && rowsAreGroups();
    }

    /** Whether failures stand alone or nearly so in their rows, and survivors in batches. */
    private boolean looksMerged(SampledColumn column) {
        return column.isFull()
                && column.numbers().min().orElse(0) == 1
                && mean(column, survives.negate()) <= BATCH_FACTOR
                && batchesSurvivors(column);
    }

    /** Whether the numbers vary too much for the levels of a test, or for a measurement. */
    private static boolean isScattered(SampledColumn column) {
        var range = column.numbers().summaryStatistics();
        return 3 * column.values().size() > column.size() && range.getMax() >= BATCH_FACTOR * range.getMin();
    }

    /** Whether the table is small, names no systems, and has no two rows that say the same. */
    private boolean rowsAreGroups() {
        int rows = search.sample().size();
        List<SampledColumn> keys = Stream.of(
                        LifeRoles.TIME, LifeRoles.STATUS, LifeRoles.CANDIDATES, LifeRoles.LAST_OK, Role.GROUP)
                .flatMap(role -> search.column(role).stream())
                .toList();
        return rows <= FEW_ROWS
                && !search.has(LifeRoles.SYSTEM)
                && search.sample().rowsBy(keys).size() == rows;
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
