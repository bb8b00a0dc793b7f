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

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unmask.message.Text;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.SampledColumn;

/** The signs by which columns that both kinds of table have are known. */
public final class ColumnSigns {
    /** A status has no more values than this, slips included. */
    public static final int FEW_VALUES = 12;

    private static final Pattern COUNTED_BY_GROUP_BY = Pattern.compile("(?i)(unique )?count\\*?\\s*\\(.*\\)");
    private static final Pattern FIRST_TWO_LEVELS = Pattern.compile("(?i)(.*)a \\1b|(.*\\D)1 \\2[2]");
    private static final Pattern OTHER_DURATION = Pattern.compile("down|repair|lead|labou?r|wait");
    private static final Pattern UNITS_IN_THE_FIELD = Pattern.compile("installedbase|(fleet|lot|batch)size|(n|no|num"
            + "|number)?(of)?(units|systems|items|vehicles|machines)(in.*|sold|shipped|built|delivered|atrisk)?");
    private static final int FEWEST_IDS = 8;
    private static final int MOST_CODES = 5;
    private static final int MOST_REMARKS = 200;

    private ColumnSigns() {}

    /** Takes the column of ages by a word in its name, or else as the only one whose numbers could be ages. */
    public static void findTime(ColumnSearch search, Role time) {
        Predicate<SampledColumn> possible = column -> couldBeAges(column)
                && !beginsSomething(column)
                && !OTHER_DURATION.matcher(Text.key(column.name())).find();
        search.takeOnly(time, possible.and(column -> AGE.isIn(column) && NameHint.anyIsIn(column, END, FAILED)));
        search.takeOnly(time, possible.and(AGE::isIn));
        Predicate<SampledColumn> unnamed =
                column -> !isNamedAsOther(column) && !NameHint.anyIsIn(column, SUSPENDED, CENSORING);
        search.takeOnly(time, possible.and(unnamed).and(column -> !isMostlyOnes(column)));
        if (search.sample().size() == 0) {
            throw Group.noRows();
        }
        search.fields().require(time);
    }

    public static boolean couldBeAges(SampledColumn column) {
        return column.isNonNegative() && !column.isFlag() && (AGE.isIn(column) || !isRowNumber(column));
    }

    /** Whether the name is that of an earlier age than the row's own. A column "inspected" counts units. */
    public static boolean beginsSomething(SampledColumn column) {
        return NameHint.anyIsIn(column, START, ENTRY, LOWER)
                || INSPECTED.isIn(column) && !NameHint.makeUp(column, INSPECTED, COUNT, NUMBER);
    }

    /** Whether the name says that the column is an id, or another thing that no role needs. */
    public static boolean isNamedAsOther(SampledColumn column) {
        return NameHint.anyIsIn(column, OTHER, ID, SYSTEM, CAUSE);
    }

    /** Whether name and cells both say that the column counts, and say nothing else. */
    public static boolean isCount(SampledColumn column) {
        boolean mostlyWhole =
                2 * column.numbers().filter(n -> n == Math.rint(n)).count() > column.count(column::has);
        if (!mostlyWhole || isRowNumber(column)) {
            return false;
        }
        if (COUNTED_BY_GROUP_BY.matcher(column.name()).matches()) {
            return true;
        }
        if (COUNT.isIn(column)) {
            return NameHint.makeUp(column, COUNT, NUMBER, STATUS, SYSTEM) && !mayBeTestFrequency(column);
        }
        boolean mayBeId = column.size() >= FEWEST_IDS && column.values().size() == column.size() || SYSTEM.isIn(column);
        boolean mayBeMeasure = Text.key(column.name()).matches("weight|wt|w|size") && !isMostlyOnes(column);
        return NUMBER.isIn(column) && NameHint.makeUp(column, NUMBER, STATUS) && !mayBeId && !mayBeMeasure;
    }

    /** Whether name and cells both say that the column counts the units of a fleet or of a lot. */
    public static boolean countsUnits(SampledColumn column) {
        return couldBeCounts(column)
                && UNITS_IN_THE_FIELD.matcher(Text.key(column.name())).matches();
    }

    /** A fatigue test has a frequency too, of which there are a few levels. */
    private static boolean mayBeTestFrequency(SampledColumn column) {
        return Text.key(column.name()).startsWith("freq")
                && column.numbers().allMatch(number -> number > 1)
                && 3 * column.values().size() <= column.size();
    }

    /** Whether name and cells both say that the column counts failures. It may also be a status of 0 and 1. */
    public static boolean countsFailures(SampledColumn column) {
        return column.isWhole() && FAILED.isIn(column) && NameHint.makeUp(column, FAILED, COUNT, NUMBER);
    }

    /** Whether the cells could be counts. */
    public static boolean couldBeCounts(SampledColumn column) {
        return column.isWhole() && !column.isFlag() && !isRowNumber(column);
    }

    /** Whether the cells could be counts, and the name does not say otherwise. */
    public static boolean mayBeCount(SampledColumn column) {
        return couldBeCounts(column)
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

    /** Whether the column precedes the ages, and is named as ages of entry or is of their size. */
    public static boolean mayBeEntry(SampledColumn column, SampledColumn time) {
        if (!precedes(column, time)
                || column.isFlag()
                || OTHER.isIn(column)
                || column.numbers().sum() == 0) {
            return false;
        }
        if (beginsSomething(column)) {
            return true;
        }
        var entries = column.numbers().summaryStatistics();
        var ages = time.numbers().summaryStatistics();
        boolean alike = entries.getMax() >= ages.getMin() / 2 && entries.getAverage() >= ages.getAverage() / 10;
        boolean otherMeter =
                NameHint.makeUp(column, AGE) && !Text.key(column.name()).matches(".*(0|1|in)");
        boolean named = otherMeter || isNamedAsOther(column) || NameHint.anyIsIn(column, COUNT, NUMBER);
        return alike && !named && column.values().size() > 1 && !isRowNumber(column) && !isMostlyOnes(column);
    }

    /** Whether the column may tell failures from survivors, by its name, its words, or the way it divides the rows. */
    public static boolean mayBeStatus(SampledColumn column) {
        int kinds = column.values().size() + (column.isFull() ? 0 : 1);
        boolean named = NameHint.anyIsIn(column, STATUS, FAILED) && !NameHint.anyIsIn(column, AGE, CAUSE, OTHER);
        return NameHint.anyIsIn(column, SUSPENDED, CENSORING)
                || NameHint.anyIsIn(column, FAILED, CAUSE) && !column.isFull()
                || named && kinds > 1 && kinds <= MOST_CODES
                || kinds == 2 && (column.isFlag() || holdsTwoCodes(column))
                || hasStatusWords(column);
    }

    private static boolean holdsTwoCodes(SampledColumn column) {
        if (isNamedAsOther(column)) {
            return false;
        }
        String both = column.values().stream().sorted().collect(Collectors.joining(" "));
        return column.isNumeric()
                ? column.numbers().allMatch(code -> code == Math.rint(code) && Math.abs(code) <= 3)
                : !FIRST_TWO_LEVELS.matcher(both).matches();
    }

    private static boolean hasStatusWords(SampledColumn column) {
        List<String> values = column.values();
        boolean fewCodes = values.size() <= MOST_CODES && !column.isFlag() && !isNamedAsOther(column);
        return fewCodes && values.stream().anyMatch(word -> word.equals("S") || OutcomeWord.FAILURE.includes(word))
                || !column.isNumeric() && values.stream().limit(MOST_REMARKS).anyMatch(OutcomeWord.SURVIVAL::occursIn);
    }
}
