package org.unmask.data.history;

import static org.unmask.data.columns.NameHint.AGE;
import static org.unmask.data.columns.NameHint.BETWEEN;
import static org.unmask.data.columns.NameHint.CAUSE;
import static org.unmask.data.columns.NameHint.COUNT;
import static org.unmask.data.columns.NameHint.CUMULATIVE;
import static org.unmask.data.columns.NameHint.FAILED;
import static org.unmask.data.columns.NameHint.ID;
import static org.unmask.data.columns.NameHint.OTHER;
import static org.unmask.data.columns.NameHint.SYSTEM;

import java.util.stream.IntStream;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.NameHint;
import org.unmask.data.history.EventWords.Event;
import org.unmask.message.Text;
import org.unmask.table.SampledColumn;

/** Warns of the columns of a history table that may mean more than was read. */
final class HistoryDoubts {
    /** With this many failures in the mean row, they did not happen at one instant. Fewer will do on a grid of ages. */
    private static final double MANY_AT_ONCE = 3;

    private static final double SEVERAL_AT_ONCE = 1.5;

    private final ColumnSearch search;
    private final SampledSystems systems;
    private final SampledColumn time;

    HistoryDoubts(ColumnSearch search) {
        this.search = search;
        systems = new SampledSystems(search);
        time = search.column(HistoryRoles.TIME).orElseThrow();
    }

    void raise() {
        search.doubtLeftovers(
                HistoryRoles.SYSTEM, HistoryDoubts::mayBeIds, "All rows were taken as those of one system.");
        search.doubtLeftovers(HistoryRoles.COUNT, this::mayBeCount, "Each row was taken as one failure.");
        search.doubtLeftovers(HistoryRoles.EVENT, this::mayBeEvents, "Every row with a time was taken as a failure.");
        if (!search.has(HistoryRoles.EVENT)) {
            search.doubtLeftovers(HistoryRoles.END, this::mayBeEnd, "No system was taken to end at that age.");
        }
        if (search.has(HistoryRoles.COUNT)) {
            search.doubtLeftovers(
                    HistoryRoles.SINCE,
                    column -> ColumnSigns.mayBeEntry(column, time) && !systems.agreeIn(column),
                    "The failures were taken to have happened at their rows' times.");
        }
        search.doubtLeftovers(HistoryRoles.ENTRY, this::mayBeEntry, "Every system was taken as observed from new.");
        if (search.lacks(HistoryRoles.SINCE) && !search.isPrepared()) {
            search.column(HistoryRoles.COUNT).filter(this::looksPeriodic).ifPresent(this::doubtPeriods);
        }
    }

    private static boolean mayBeIds(SampledColumn column) {
        boolean repeated = column.values().size() < column.size();
        boolean unnamed = !OTHER.isIn(column) && !ColumnSigns.isRowNumber(column);
        return column.values().size() > 1
                && (column.isWhole() || !column.isNumeric())
                && !NameHint.anyIsIn(column, CAUSE, AGE, FAILED, CUMULATIVE, BETWEEN)
                && (unnamed || repeated && column.isFull() || NameHint.anyIsIn(column, ID, SYSTEM));
    }

    private boolean mayBeCount(SampledColumn column) {
        return ColumnSigns.mayBeCount(column)
                && describesRows(column)
                && (NameHint.anyIsIn(column, COUNT, FAILED, CUMULATIVE)
                        || ColumnSigns.isMostlyOnes(column)
                        || isOnGrid());
    }

    /** A left join leaves the columns of failures empty where there is none, which then is no sign of anything. */
    private boolean mayBeEvents(SampledColumn column) {
        boolean saysEnd = column.values().size() <= ColumnSigns.FEW_VALUES
                && !column.isNumeric()
                && !column.isFlag()
                && column.values().stream()
                        .anyMatch(word -> word.length() > 2 && EventWords.USUAL.meaning(word) == Event.END);
        return saysEnd || !search.has(HistoryRoles.END) && ColumnSigns.mayBeStatus(column) && describesRows(column);
    }

    /** Whether the column neither belongs to the systems nor numbers their rows. */
    private boolean describesRows(SampledColumn column) {
        return !systems.agreeIn(column) && !systems.numbersRows(column);
    }

    /** Whether the column gives each system one age, which none of its failures exceeds. */
    private boolean mayBeEnd(SampledColumn column) {
        boolean alike =
                column.numbers().max().orElse(0) <= 2 * time.numbers().max().orElse(0);
        return ColumnSigns.couldBeAges(column)
                && (AGE.isIn(column) || alike && !ColumnSigns.isNamedAsOther(column))
                && ColumnSigns.precedes(time, column)
                && systems.agreeIn(column);
    }

    private boolean mayBeEntry(SampledColumn column) {
        return ColumnSigns.mayBeEntry(column, time) && (ColumnSigns.beginsSomething(column) || systems.agreeIn(column));
    }

    private boolean looksPeriodic(SampledColumn count) {
        double mean = count.numbers().filter(number -> number > 0).average().orElse(0);
        boolean zeros = !search.has(HistoryRoles.EVENT) && count.any(row -> count.number(row) == 0 && time.has(row));
        return mean >= MANY_AT_ONCE || (mean >= SEVERAL_AT_ONCE || zeros) && isOnGrid();
    }

    private void doubtPeriods(SampledColumn count) {
        search.doubt("The counts in column " + Text.quoted(count.name()) + " look like totals by period, but the"
                + " failures were taken to have happened exactly at their rows' times. Add a column \"since\" with the"
                + " age at which each period began, or choose none as " + HistoryRoles.SINCE.setting() + ".");
    }

    /** Whether the ages are evenly spaced, with few left out. */
    private boolean isOnGrid() {
        double[] ages = time.numbers().distinct().sorted().toArray();
        double step = IntStream.range(1, ages.length)
                .mapToDouble(i -> ages[i] - ages[i - 1])
                .min()
                .orElse(0);
        return ages.length >= 3 && (ages[ages.length - 1] - ages[0]) / step <= 1.5 * ages.length;
    }
}
