package org.unmask.data.life;

import static org.unmask.data.columns.NameHint.CENSORING;
import static org.unmask.data.columns.NameHint.COUNT;
import static org.unmask.data.columns.NameHint.FAILED;
import static org.unmask.data.columns.NameHint.NEGATION;
import static org.unmask.data.columns.NameHint.NUMBER;
import static org.unmask.data.columns.NameHint.SUSPENDED;
import static org.unmask.data.columns.NameHint.WORKING;

import java.util.List;
import java.util.Optional;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.NameHint;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.SampledColumn;

/** Finds the columns of a life table that has no status, but counts the failures and the survivors of each age. */
final class SeparateCounts {
    private SeparateCounts() {}

    /** Takes the count of failures as the count, and that of survivors if there is one. */
    static void find(ColumnSearch search) {
        Optional<SampledColumn> namedFailed = search.guessed(LifeRoles.STATUS).filter(ColumnSigns::countsFailures);
        if (search.lacks(LifeRoles.STATUS) || namedFailed.isPresent()) {
            take(search, namedFailed.map(List::of).orElseGet(() -> search.leftovers(ColumnSigns::countsFailures)));
        }
        if (isStatusBesideCount(search)) {
            search.release(LifeRoles.SURVIVORS);
        }
        if (search.has(LifeRoles.SURVIVORS) && search.has(LifeRoles.STATUS)) {
            keepOneOfSurvivorsAndStatus(search);
        }
        if (search.has(LifeRoles.SURVIVORS) && !search.has(LifeRoles.COUNT)) {
            String survivors =
                    Text.quoted(search.fields().get(LifeRoles.SURVIVORS).column());
            throw new InputException(
                    "Column " + survivors + " counts survivors, but no column is known to count the failures.",
                    "Choose that one as " + LifeRoles.COUNT.setting() + ".");
        }
    }

    /** Whether a column that is merely named "survivors" holds 0 and 1, beside a count of all systems. */
    private static boolean isStatusBesideCount(ColumnSearch search) {
        return !search.fields().isDecided(LifeRoles.SURVIVORS)
                && search.column(LifeRoles.SURVIVORS)
                        .filter(SampledColumn::isFlag)
                        .isPresent()
                && search.column(LifeRoles.COUNT).filter(FAILED::isIn).isEmpty();
    }

    private static void take(ColumnSearch search, List<SampledColumn> failed) {
        if (failed.size() != 1) {
            return;
        }
        SampledColumn failures = failed.get(0);
        List<SampledColumn> survived = search.column(LifeRoles.SURVIVORS)
                .map(List::of)
                .orElseGet(() -> search.leftovers(SeparateCounts::countsSurvivors));
        boolean paired = survived.size() == 1 && areCounts(failures, survived.get(0), search);
        if (paired || search.lacks(LifeRoles.COUNT) && exceedsCodes(failures)) {
            search.release(LifeRoles.STATUS);
            if (!search.fields().isDecided(LifeRoles.COUNT)) {
                search.take(LifeRoles.COUNT, failures);
            }
        }
        if (paired) {
            search.take(LifeRoles.SURVIVORS, survived.get(0));
        }
    }

    /** Two columns of 0 and 1 are rather a status and something else, unless the second plainly names survivors. */
    private static boolean areCounts(SampledColumn failed, SampledColumn survived, ColumnSearch search) {
        return !failed.isFlag() || !survived.isFlag() || search.lacks(LifeRoles.COUNT) && SUSPENDED.isIn(survived);
    }

    private static void keepOneOfSurvivorsAndStatus(ColumnSearch search) {
        if (search.fields().isDecided(LifeRoles.SURVIVORS) && search.fields().isDecided(LifeRoles.STATUS)) {
            throw new InputException(
                    "A table that counts survivors in a column of their own can have no status.",
                    "Choose none as %s or as %s.".formatted(LifeRoles.STATUS.setting(), LifeRoles.SURVIVORS.setting()));
        }
        search.release(search.fields().isDecided(LifeRoles.SURVIVORS) ? LifeRoles.STATUS : LifeRoles.SURVIVORS);
    }

    /** A status has the codes 0 to 2, and under the name "event" R also writes 3. */
    private static boolean exceedsCodes(SampledColumn column) {
        int greatestCode = Text.key(column.name()).equals("event") ? 3 : 2;
        return column.numbers().anyMatch(number -> number > greatestCode);
    }

    private static boolean countsSurvivors(SampledColumn column) {
        boolean notFailed = Text.key(column.name()).contains("not") && FAILED.isIn(column);
        return column.isWhole()
                && (notFailed
                        ? NameHint.makeUp(column, NEGATION, FAILED, COUNT, NUMBER)
                        : NameHint.anyIsIn(column, SUSPENDED, WORKING, CENSORING)
                                && NameHint.makeUp(column, SUSPENDED, WORKING, CENSORING, COUNT, NUMBER));
    }

    /** Warns of a column that may count the survivors of a table whose count is that of failures. */
    static void raiseDoubts(ColumnSearch search) {
        if (search.column(LifeRoles.COUNT).filter(FAILED::isIn).isPresent() && search.lacks(LifeRoles.STATUS)) {
            search.doubtLeftovers(LifeRoles.SURVIVORS, ColumnSigns::mayBeCount, "Without it, no system survived.");
        }
    }
}
