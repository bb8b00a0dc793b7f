package org.unmask.data.columns;

import static org.unmask.data.columns.NameHint.AGE;
import static org.unmask.data.columns.NameHint.CAUSE;
import static org.unmask.data.columns.NameHint.CENSORING;
import static org.unmask.data.columns.NameHint.COUNT;
import static org.unmask.data.columns.NameHint.END;
import static org.unmask.data.columns.NameHint.ENTRY;
import static org.unmask.data.columns.NameHint.FAILED;
import static org.unmask.data.columns.NameHint.ID;
import static org.unmask.data.columns.NameHint.INSPECTED;
import static org.unmask.data.columns.NameHint.LOWER;
import static org.unmask.data.columns.NameHint.NUMBER;
import static org.unmask.data.columns.NameHint.OTHER;
import static org.unmask.data.columns.NameHint.START;
import static org.unmask.data.columns.NameHint.STATUS;
import static org.unmask.data.columns.NameHint.SUSPENDED;
import static org.unmask.data.columns.NameHint.SYSTEM;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.unmask.message.Text;
import org.unmask.table.Role;
import org.unmask.table.SampledColumn;

/** The signs by which columns that both kinds of table have are known. */
public final class ColumnSigns {
    private static final Pattern COUNTED_BY_GROUP_BY = Pattern.compile("(?i)count\\*?\\s*\\(.*\\)");
    private static final int FEWEST_IDS = 8;

    private ColumnSigns() {}

    /** Takes the column of ages by a word in its name, or else as the only one whose numbers could be ages. */
    public static void findTime(ColumnSearch search, Role time) {
        Predicate<SampledColumn> possible = column -> couldBeAges(column) && !beginsSomething(column);
        search.takeOnly(time, possible.and(column -> AGE.isIn(column) && NameHint.anyIsIn(column, END, FAILED)));
        search.takeOnly(time, possible.and(AGE::isIn));
        search.takeOnly(time, possible.and(column -> !isMostlyOnes(column) && !isNamedAsOther(column)));
        search.fields().require(time);
    }

    public static boolean couldBeAges(SampledColumn column) {
        return column.isNonNegative() && !column.isFlag() && (AGE.isIn(column) || !isRowNumber(column));
    }

    /** Whether the name is that of an earlier age than the row's own. */
    public static boolean beginsSomething(SampledColumn column) {
        return NameHint.anyIsIn(column, START, ENTRY, INSPECTED, LOWER);
    }

    /** Whether the name says that the column is an id, or another thing that no role needs. */
    public static boolean isNamedAsOther(SampledColumn column) {
        return NameHint.anyIsIn(column, OTHER, ID, SYSTEM, CAUSE);
    }

    /** Whether name and cells both say that the column counts, and say nothing else. */
    public static boolean isCount(SampledColumn column) {
        boolean named = COUNTED_BY_GROUP_BY.matcher(column.name()).matches()
                || NameHint.makeUp(column, COUNT, NUMBER, STATUS) && NameHint.anyIsIn(column, COUNT, NUMBER);
        boolean mayBeId = !COUNT.isIn(column)
                && column.size() >= FEWEST_IDS
                && column.values().size() == column.size();
        boolean mayBeWeight = Text.key(column.name()).matches("weight|wt|w|size") && !isMostlyOnes(column);
        return named && column.isWhole() && !isRowNumber(column) && !mayBeId && !mayBeWeight;
    }

    /** Whether the cells could be counts, and the name does not say otherwise. */
    public static boolean mayBeCount(SampledColumn column) {
        return column.isWhole()
                && !column.isFlag()
                && !isRowNumber(column)
                && !AGE.isIn(column)
                && (COUNT.isIn(column) || !isNamedAsOther(column) && !beginsSomething(column));
    }

    /** Whether the numbers are like the counts of rows of which only some were merged. */
    public static boolean isMostlyOnes(SampledColumn column) {
        double share = column.count(row -> column.number(row) == 1) / (double) column.size();
        double levels = column.numbers().max().orElse(0);
        // Levels that are numbered from 1 have about equal shares.
        return column.isWhole() && share >= 0.4 && share >= 1.5 / levels;
    }

    /** Whether the cells are 1, 2, 3 and so on, in any order. */
    public static boolean isRowNumber(SampledColumn column) {
        var range = column.numbers().summaryStatistics();
        return column.isWhole()
                && column.size() > 3
                && column.values().size() == column.size()
                && range.getMin() <= 1
                && range.getMax() - range.getMin() == column.size() - 1;
    }

    /** Whether no number of the one column exceeds that of the other in its row, and some are below it. */
    public static boolean precedes(SampledColumn earlier, SampledColumn later) {
        return earlier != later
                && earlier.isNonNegative()
                && !earlier.any(row -> earlier.number(row) > later.number(row))
                && earlier.any(row -> earlier.number(row) != later.number(row));
    }

    /** Whether a column that {@link #precedes} the ages is named as ages of entry, or is of their size and unnamed. */
    public static boolean mayBeEntry(SampledColumn column, SampledColumn time) {
        if (!precedes(column, time) || column.isFlag() || !column.any(row -> column.number(row) > 0)) {
            return false;
        }
        var entries = column.numbers().summaryStatistics();
        var ages = time.numbers().summaryStatistics();
        boolean alike = entries.getMax() >= ages.getMin() / 2 && entries.getAverage() >= ages.getAverage() / 10;
        boolean unnamed = !isNamedAsOther(column) && !NameHint.anyIsIn(column, AGE, COUNT, NUMBER);
        return beginsSomething(column) && !OTHER.isIn(column)
                || unnamed && alike && column.values().size() > 1 && !isRowNumber(column) && !isMostlyOnes(column);
    }

    /** Whether the column divides the rows in two, as a status would, and its name does not say what else it is. */
    public static boolean mayBeStatus(SampledColumn column) {
        int kinds = column.values().size() + (column.isFull() ? 0 : 1);
        boolean codes = column.isWhole() && column.numbers().allMatch(number -> number <= 3);
        boolean named = NameHint.anyIsIn(column, STATUS, FAILED, SUSPENDED, CENSORING) && !AGE.isIn(column);
        if (NameHint.anyIsIn(column, SUSPENDED, CENSORING, FAILED) && !column.isFull()) {
            return true;
        }
        boolean twoWords =
                kinds == 2 && (codes || !column.isNumeric() || column.numbers().allMatch(n -> Math.abs(n) == 1));
        boolean saysSurvived =
                column.values().size() <= 12 && column.values().stream().anyMatch(OutcomeWord.SURVIVAL::includes);
        return saysSurvived
                || named && kinds > 1 && kinds <= 6 && !CAUSE.isIn(column)
                || twoWords && !isNamedAsOther(column);
    }
}
