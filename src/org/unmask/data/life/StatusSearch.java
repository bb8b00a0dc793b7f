package org.unmask.data.life;

import java.util.List;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.FlagSense;
import org.unmask.data.columns.NameHint;
import org.unmask.data.columns.OutcomeWord;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.SampledColumn;

/** Finds the column by which a life table tells failures from survivors, and the sense of its codes. */
final class StatusSearch {
    /** The share of a column's cells that must be known words for the others to count as slips. */
    private static final double MOSTLY = 0.8;

    private final ColumnSearch search;
    private final StatusWords words;
    private final List<String> components;

    StatusSearch(ColumnSearch search, LifeSettings settings) {
        this.search = search;
        words = new StatusWords(settings.statusWords(), FlagSense.NONE, false);
        components = settings.components();
    }

    /** Takes a column of status words under any name, or else one of codes under the name of a status. */
    void find() {
        if (search.has(LifeRoles.SURVIVORS)) {
            return;
        }
        releaseWrongGuesses();
        search.takeOnly(LifeRoles.STATUS, column -> holdsStatusWords(column) && isNamedAsStatus(column));
        search.takeOnly(LifeRoles.STATUS, this::holdsStatusWords);
        for (FlagSense sense : List.of(FlagSense.FAILURE, FlagSense.SURVIVAL, FlagSense.EITHER)) {
            search.takeOnly(LifeRoles.STATUS, column -> holdsCodes(column) && FlagSense.of(column) == sense);
        }
        if (search.lacks(LifeRoles.STATUS)) {
            search.takeOnly(LifeRoles.CANDIDATES, this::holdsCausesAndSurvivors);
        }
    }

    /** A column "state" may hold Texas and Ohio, and a column "mode" F and S. */
    private void releaseWrongGuesses() {
        boolean misnamed = search.guessed(LifeRoles.STATUS)
                .filter(column -> !column.isFlag() && column.values().stream().noneMatch(words::knows))
                .isPresent();
        if (misnamed && search.hasLeftover(this::holdsStatusWords)) {
            search.release(LifeRoles.STATUS);
        }
        if (search.lacks(LifeRoles.STATUS)
                && search.guessed(LifeRoles.CANDIDATES)
                        .filter(this::holdsOnlyStatusWords)
                        .isPresent()) {
            search.release(LifeRoles.CANDIDATES);
        }
    }

    private static boolean isNamedAsStatus(SampledColumn column) {
        return FlagSense.of(column) != FlagSense.NONE;
    }

    private static boolean holdsCodes(SampledColumn column) {
        boolean numbered = column.isWhole() && column.numbers().allMatch(code -> code <= 3);
        return column.isFlag() || numbered && NameHint.anyIsIn(column, NameHint.STATUS, NameHint.CENSORING);
    }

    boolean holdsOnlyStatusWords(SampledColumn column) {
        return holdsStatusWords(column) && column.values().stream().allMatch(words::knows);
    }

    /** Numbers, and true and false, are words of a status only if the user says so. */
    private boolean holdsStatusWords(SampledColumn column) {
        List<String> values = column.values();
        if (values.size() > ColumnSigns.FEW_VALUES) {
            return false;
        }
        boolean codes = column.isNumeric() || column.isFlag();
        List<String> known = values.stream().filter(words::knows).toList();
        boolean allKnown = known.size() == values.size();
        if (known.stream().anyMatch(words::isOwn)) {
            return allKnown && (!codes || !ColumnSigns.isNamedAsOther(column) || isNamedAsStatus(column));
        }
        if (codes) {
            return false;
        }
        boolean plain = isNamedAsStatus(column) || known.stream().anyMatch(StatusSearch::isPlainWord);
        boolean bothOutcomes = known.stream()
                        .map(word -> words.meaning(word).isFailure())
                        .distinct()
                        .count()
                == 2;
        // Left and right may be the sides of a vehicle.
        boolean sides = known.stream().allMatch(word -> word.matches("(?i)left|right"));
        boolean mostlyKnown = column.count(row -> known.contains(column.text(row))) >= MOSTLY * column.size();
        return bothOutcomes && mostlyKnown && (plain || !sides) || plain && allKnown && column.isFull();
    }

    private static boolean isPlainWord(String word) {
        return word.length() > 1 && OutcomeWord.FAILURE.includes(word) || OutcomeWord.SURVIVAL.includes(word);
    }

    private boolean holdsCausesAndSurvivors(SampledColumn column) {
        return NameHint.CAUSE.isIn(column)
                && column.values().stream().anyMatch(name -> meansSurvivor(name, components));
    }

    /** Whether a cause is a word such as "Censored", and not one of the declared components. */
    static boolean meansSurvivor(String cause, List<String> components) {
        return OutcomeWord.SURVIVAL.includes(cause) && components.stream().noneMatch(cause::equalsIgnoreCase);
    }

    /** What true stands for in the status column; {@code NONE} if the usual words and the user's say it all. */
    FlagSense sense() {
        return search.column(LifeRoles.STATUS).map(this::senseOf).orElse(FlagSense.NONE);
    }

    private FlagSense senseOf(SampledColumn status) {
        List<String> values = status.values();
        boolean explained = values.stream().anyMatch(words::isOwn);
        FlagSense named = explained ? FlagSense.NONE : FlagSense.of(status);
        if (named == FlagSense.EITHER && status.isNumeric()) {
            askWhichCodeFails(status);
        }
        // A lone F is a failure, and not false.
        if (!status.isFlag() || status.isFull() && values.stream().allMatch(OutcomeWord.FAILURE::includes)) {
            return FlagSense.NONE;
        }
        if (named == FlagSense.SURVIVAL) {
            search.note("In column " + Text.quoted(status.name()) + ", true or 1 was taken as survived.");
            return named;
        }
        boolean marksSomeRows = values.size() == 1 && !NameHint.STATUS.isIn(status) && !explained;
        return marksSomeRows || !values.stream().allMatch(words::knows) ? FlagSense.FAILURE : FlagSense.NONE;
    }

    /** A column that the user chose keeps the documented meaning of its codes, with a warning. */
    private void askWhichCodeFails(SampledColumn status) {
        String problem = "Column " + Text.quoted(status.name()) + " does not say which code stands for a failure."
                + " JMP writes 0 for it, and Minitab and R write 1.";
        String remedy = "Set " + LifeSettings.STATUS_WORDS + " to 0=failed,1=survived or to 1=failed,0=survived.";
        if (!search.fields().isDecided(LifeRoles.STATUS)) {
            throw new InputException(problem, remedy);
        }
        search.doubt(problem + " Here 1 was taken as failed. " + remedy);
    }
}
