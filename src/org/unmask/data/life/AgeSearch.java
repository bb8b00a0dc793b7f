package org.unmask.data.life;

import static org.unmask.data.columns.NameHint.AGE;
import static org.unmask.data.columns.NameHint.END;
import static org.unmask.data.columns.NameHint.ENTRY;
import static org.unmask.data.columns.NameHint.FAILED;
import static org.unmask.data.columns.NameHint.INSPECTED;
import static org.unmask.data.columns.NameHint.LOWER;
import static org.unmask.data.columns.NameHint.OTHER;
import static org.unmask.data.columns.NameHint.UPPER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.FlagSense;
import org.unmask.data.columns.NameHint;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.SampledColumn;

/** Finds the ages of a life table: one for each row, or two bounds of the failure, and perhaps an age of entry. */
final class AgeSearch {
    /** Among more columns of numbers than this, no pair is looked for. */
    private static final int MOST_COLUMNS = 100;

    private final ColumnSearch search;
    private final StatusWords words;

    /** Two columns of which the first never exceeds the second. */
    private record Bounds(SampledColumn lower, SampledColumn upper) {
        boolean areOrdered() {
            return lower.isNumeric()
                    && upper.isNonNegative()
                    && (!lower.isFlag() || areNamed() && lower.numbers().allMatch(age -> age == 0))
                    && ColumnSigns.precedes(lower, upper)
                    && lower.all(row -> lower.hasNumber(row) || upper.hasNumber(row));
        }

        boolean areNamed() {
            boolean numbered =
                    Text.key(upper.name()).equals(Text.key(lower.name()).replaceFirst("1?$", "2"));
            boolean upperAge = UPPER.isIn(upper) && NameHint.makeUp(upper, UPPER, AGE) && AGE.isIn(lower);
            return numbered
                    || upperAge
                    || ColumnSigns.beginsSomething(lower) && NameHint.anyIsIn(upper, UPPER, END, AGE, FAILED);
        }

        boolean areEqual(int row) {
            return lower.number(row) == upper.number(row);
        }

        boolean areOpenAbove() {
            return !upper.all(upper::hasNumber);
        }

        /** Whether only the bounds of failures are written like this, and never ages of entry. */
        boolean encloseFailures() {
            return NameHint.anyIsIn(lower, LOWER, INSPECTED) || areOpenAbove() || lower.hasOpenEnds();
        }

        /** Whether the rows are the intervals between the same few inspections. */
        boolean adjoin() {
            Set<Double> ends = upper.numbers().boxed().collect(Collectors.toSet());
            double first = lower.numbers().min().orElse(0);
            return lower.numbers().anyMatch(ends::contains)
                    && lower.numbers().allMatch(age -> age == first || ends.contains(age));
        }
    }

    AgeSearch(ColumnSearch search, LifeSettings settings) {
        this.search = search;
        words = new StatusWords(settings.statusWords(), FlagSense.NONE, true);
    }

    void find() {
        search.takeOnly(LifeRoles.ENTRY, column -> ENTRY.isIn(column) && isEarlierAge(column));
        if (search.lacks(LifeRoles.LAST_OK)) {
            bounds().ifPresent(this::take);
        }
        if (search.has(LifeRoles.LAST_OK) && !search.has(LifeRoles.TIME)) {
            search.takeOnly(LifeRoles.TIME, column -> column.isNonNegative() && NameHint.anyIsIn(column, UPPER, END));
        }
        ColumnSigns.findTime(search, LifeRoles.TIME);
    }

    private boolean isEarlierAge(SampledColumn column) {
        return ColumnSigns.couldBeAges(column)
                && !OTHER.isIn(column)
                && search.column(LifeRoles.TIME)
                        .map(time -> ColumnSigns.precedes(column, time))
                        .orElse(true);
    }

    private Optional<Bounds> bounds() {
        Optional<SampledColumn> time = search.column(LifeRoles.TIME);
        List<SampledColumn> numbers =
                new ArrayList<>(search.leftovers(column -> column.isNumeric() && !OTHER.isIn(column)));
        time.ifPresent(numbers::add);
        if (numbers.size() > MOST_COLUMNS) {
            return Optional.empty();
        }
        List<Bounds> pairs = numbers.stream()
                .filter(column -> !search.fields().isDecided(LifeRoles.TIME) || column != time.orElse(null))
                .flatMap(lower ->
                        numbers.stream().filter(upper -> upper != lower).map(upper -> new Bounds(lower, upper)))
                .filter(pair -> time.isEmpty() || pair.lower == time.get() || pair.upper == time.get())
                .filter(pair -> pair.upper.hasOpenEnds() || pair.areNamed())
                .filter(Bounds::areOrdered)
                .sorted(Comparator.comparing(pair -> !pair.areNamed()))
                .toList();
        boolean clear = pairs.size() == 1
                || pairs.size() > 1 && pairs.get(0).areNamed() && !pairs.get(1).areNamed();
        return clear ? Optional.of(pairs.get(0)) : Optional.empty();
    }

    /** Tells the bounds of a failure from an entry and an exit, which is R's other use of two ages. */
    private void take(Bounds pair) {
        boolean timeWasNamed = search.column(LifeRoles.TIME).equals(Optional.of(pair.upper));
        Optional<SampledColumn> status = search.column(LifeRoles.STATUS);
        IntPredicate survived =
                row -> status.isPresent() && words.saysSurvived(status.get().text(row));
        // A survivor's two ages differ only if the first is an entry.
        boolean entries = pair.lower.any(survived.and(row -> pair.lower.number(row) > 0 && !pair.areEqual(row)));
        boolean survivorsEqual = !entries && pair.lower.any(survived.and(pair::areEqual));
        search.take(LifeRoles.TIME, pair.upper);
        if (pair.encloseFailures() || survivorsEqual || !entries && pair.adjoin()) {
            search.take(LifeRoles.LAST_OK, pair.lower);
        } else if (entries && !timeWasNamed && !pair.adjoin() && search.lacks(LifeRoles.ENTRY)) {
            search.take(LifeRoles.ENTRY, pair.lower);
        } else if (!timeWasNamed && search.lacks(LifeRoles.ENTRY)) {
            String problem = ("Columns %s have two readings: each system failed between these ages,"
                            + " or it was observed from the one to the other.")
                    .formatted(ColumnSearch.names(List.of(pair.lower, pair.upper)));
            String remedy = "Choose %s as %s for the first, or as %s for the second."
                    .formatted(Text.quoted(pair.lower.name()), LifeRoles.LAST_OK.setting(), LifeRoles.ENTRY.setting());
            throw new InputException(problem, remedy);
        }
    }

    /** Whether a failure lies between the last inspection and the time even if its status is plain "failed". */
    boolean hasIntervals() {
        SampledColumn time = search.column(LifeRoles.TIME).orElseThrow();
        return search.has(LifeRoles.LAST_OK)
                && (!search.fields().get(LifeRoles.LAST_OK).hasStandardName() || !time.all(time::hasNumber));
    }

    void raiseDoubts() {
        SampledColumn time = search.column(LifeRoles.TIME).orElseThrow();
        String consequence = "Every system was taken as observed from new."
                + (search.lacks(LifeRoles.LAST_OK)
                        ? " If it is the age at the last inspection, it is " + LifeRoles.LAST_OK.setting() + "."
                        : "");
        search.doubtLeftovers(LifeRoles.ENTRY, column -> ColumnSigns.mayBeEntry(column, time), consequence);
    }
}
