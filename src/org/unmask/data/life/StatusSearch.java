package org.unmask.data.life;

import static org.unmask.data.columns.NameHint.CAUSE;
import static org.unmask.data.columns.NameHint.CENSORING;
import static org.unmask.data.columns.NameHint.COUNT;
import static org.unmask.data.columns.NameHint.FAILED;
import static org.unmask.data.columns.NameHint.NUMBER;
import static org.unmask.data.columns.NameHint.SUSPENDED;
import static org.unmask.data.columns.NameHint.WORKING;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.FlagSense;
import org.unmask.data.columns.NameHint;
import org.unmask.data.columns.OutcomeWord;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.SampledColumn;

/** Finds how a life table tells failures from survivors. */
final class StatusSearch {
    /** The share of a column's cells that must be known words for the others to count as slips. */
    private static final double MOSTLY = 0.8;

    private static final int FEW_WORDS = 12;

    private final ColumnSearch search;
    private final StatusWords words;
    private final List<String> components;

    StatusSearch(ColumnSearch search, LifeSettings settings) {
        this.search = search;
        words = new StatusWords(settings.statusWords(), FlagSense.NONE, false);
        components = settings.components();
    }

    /** Takes two columns that count the failures and the survivors of each age, or one that counts failures. */
    void findSeparateCounts() {
        Optional<SampledColumn> status = search.guessed(LifeRoles.STATUS);
        if (search.has(LifeRoles.SURVIVORS)
                && search.fields().isDecided(LifeRoles.STATUS)
                && search.has(LifeRoles.STATUS)) {
            String problem = "A table that counts survivors in a column of their own can have no status.";
            throw new InputException(
                    problem,
                    "Choose none as %s or as %s.".formatted(LifeRoles.STATUS.setting(), LifeRoles.SURVIVORS.setting()));
        }
        if (!search.lacks(LifeRoles.STATUS)
                && status.filter(StatusSearch::countsFailures).isEmpty()) {
            if (!search.fields().isDecided(LifeRoles.SURVIVORS) || search.has(LifeRoles.STATUS)) {
                search.release(LifeRoles.SURVIVORS);
            }
            return;
        }
        List<SampledColumn> failed = status.map(List::of).orElse(search.leftovers(StatusSearch::countsFailures));
        List<SampledColumn> survived = search.column(LifeRoles.SURVIVORS)
                .map(List::of)
                .orElse(search.leftovers(StatusSearch::countsSurvivors));
        boolean paired = failed.size() == 1 && survived.size() == 1;
        boolean flags = Stream.concat(failed.stream(), survived.stream()).allMatch(SampledColumn::isFlag);
        if (paired && (!flags || search.lacks(LifeRoles.COUNT) && SUSPENDED.isIn(survived.get(0)))) {
            search.take(LifeRoles.SURVIVORS, survived.get(0));
            takeFailures(failed.get(0));
        } else if (failed.size() == 1 && search.lacks(LifeRoles.COUNT) && exceedsCodes(failed.get(0))) {
            takeFailures(failed.get(0));
        } else if (flags && !search.fields().isDecided(LifeRoles.SURVIVORS)) {
            search.release(LifeRoles.SURVIVORS);
        }
        if (search.has(LifeRoles.SURVIVORS) && !search.has(LifeRoles.COUNT)) {
            String problem = "Column %s counts survivors, but no column is known to count the failures."
                    .formatted(
                            Text.quoted(search.fields().get(LifeRoles.SURVIVORS).column()));
            throw new InputException(problem, "Choose that one as " + LifeRoles.COUNT.setting() + ".");
        }
    }

    /** Under "event", R writes the codes 0 to 3. */
    private static boolean exceedsCodes(SampledColumn column) {
        int greatestCode = Text.key(column.name()).equals("event") ? 3 : 2;
        return column.numbers().anyMatch(number -> number > greatestCode);
    }

    private void takeFailures(SampledColumn failed) {
        search.release(LifeRoles.STATUS);
        if (!search.fields().isDecided(LifeRoles.COUNT)) {
            search.take(LifeRoles.COUNT, failed);
        }
    }

    private static boolean countsFailures(SampledColumn column) {
        return column.isWhole() && FAILED.isIn(column) && NameHint.makeUp(column, FAILED, COUNT, NUMBER);
    }

    private static boolean countsSurvivors(SampledColumn column) {
        return column.isWhole()
                && NameHint.anyIsIn(column, SUSPENDED, WORKING, CENSORING)
                && NameHint.makeUp(column, SUSPENDED, WORKING, CENSORING, COUNT, NUMBER);
    }

    /** Takes a column of status words under any name, or else one of true and false under the name of a status. */
    void findStatus() {
        if (search.has(LifeRoles.SURVIVORS)) {
            return;
        }
        boolean misnamed = search.guessed(LifeRoles.STATUS)
                .filter(column ->
                        !column.isFlag() && column.values().stream().allMatch(word -> words.meaning(word) == null))
                .isPresent();
        if (misnamed && !search.leftovers(this::holdsStatusWords).isEmpty()) {
            search.release(LifeRoles.STATUS);
        }
        if (search.lacks(LifeRoles.STATUS)
                && search.guessed(LifeRoles.CANDIDATES)
                        .filter(this::holdsOnlyStatusWords)
                        .isPresent()) {
            search.release(LifeRoles.CANDIDATES);
        }
        search.takeOnly(LifeRoles.STATUS, column -> holdsStatusWords(column) && FlagSense.of(column) != FlagSense.NONE);
        search.takeOnly(LifeRoles.STATUS, this::holdsStatusWords);
        Predicate<SampledColumn> flagged =
                column -> column.isFlag() || holdsCodes(column) && NameHint.STATUS.isIn(column);
        search.takeOnly(LifeRoles.STATUS, flagged.and(column -> FlagSense.of(column) == FlagSense.FAILURE));
        search.takeOnly(LifeRoles.STATUS, flagged.and(column -> FlagSense.of(column) == FlagSense.SURVIVAL));
        search.takeOnly(
                LifeRoles.STATUS,
                column -> (column.isFlag() || holdsCodes(column)) && FlagSense.of(column) == FlagSense.EITHER);
        if (search.lacks(LifeRoles.STATUS)) {
            search.takeOnly(LifeRoles.CANDIDATES, column -> CAUSE.isIn(column) && namesSurvivors(column));
        }
    }

    private static boolean holdsCodes(SampledColumn column) {
        return column.isWhole() && column.numbers().allMatch(code -> code <= 3);
    }

    private boolean holdsOnlyStatusWords(SampledColumn column) {
        return holdsStatusWords(column) && column.values().stream().allMatch(word -> words.meaning(word) != null);
    }

    private boolean holdsStatusWords(SampledColumn column) {
        if (column.values().size() > FEW_WORDS) {
            return false;
        }
        List<String> known = column.values().stream()
                .filter(word -> words.meaning(word) != null)
                .filter(word -> words.isOwn(word) || !column.isNumeric() && !column.isFlag())
                .toList();
        boolean named = FlagSense.of(column) != FlagSense.NONE;
        if (known.stream().anyMatch(words::isOwn)) {
            return column.values().stream().allMatch(word -> words.meaning(word) != null)
                    && (named || !column.isFlag() || !ColumnSigns.isNamedAsOther(column));
        }
        boolean fails = known.stream().anyMatch(word -> words.meaning(word).isFailure());
        boolean survives = known.stream().anyMatch(word -> !words.meaning(word).isFailure());
        boolean plain = known.stream()
                .anyMatch(word ->
                        word.length() > 1 && OutcomeWord.FAILURE.includes(word) || OutcomeWord.SURVIVAL.includes(word));
        // Left and right may be the sides of a vehicle.
        boolean sides =
                known.stream().allMatch(word -> word.equalsIgnoreCase("left") || word.equalsIgnoreCase("right"));
        return fails
                        && survives
                        && (named || !sides)
                        && column.count(row -> known.contains(column.text(row))) >= MOSTLY * column.size()
                || (plain || named) && known.size() == column.values().size() && column.isFull();
    }

    /** Whether some cells of a column of causes say that there was no failure. */
    boolean namesSurvivors(SampledColumn column) {
        return column.values().stream().anyMatch(name -> meansSurvivor(name, components));
    }

    static boolean meansSurvivor(String cause, List<String> components) {
        return OutcomeWord.SURVIVAL.includes(cause) && components.stream().noneMatch(cause::equalsIgnoreCase);
    }

    /**
     * What true stands for if the status column holds true and false. It asks if the column's name leaves that open.
     */
    FlagSense sense() {
        SampledColumn status = search.column(LifeRoles.STATUS).orElse(null);
        if (status == null || status.values().stream().allMatch(words::isOwn) && status.isFull()) {
            return FlagSense.NONE;
        }
        String name = Text.quoted(status.name());
        FlagSense sense = FlagSense.of(status);
        boolean explained = status.values().stream().anyMatch(words::isOwn);
        if (sense == FlagSense.EITHER && status.isNumeric() && !explained) {
            String problem =
                    "Column %s does not say which code stands for a failure: JMP writes 0, and Minitab and R write 1."
                            .formatted(name);
            String remedy =
                    "Set %s to 0=failed,1=survived or to 1=failed,0=survived.".formatted(LifeSettings.STATUS_WORDS);
            if (!search.fields().isDecided(LifeRoles.STATUS)) {
                throw new InputException(problem, remedy);
            }
            search.doubt(problem + " Here 1 was taken as failed. " + remedy);
        }
        // A lone F is a failure, and not false.
        if (!status.isFlag() || status.isFull() && status.values().stream().allMatch(OutcomeWord.FAILURE::includes)) {
            return FlagSense.NONE;
        }
        boolean usualWords = status.values().stream().allMatch(word -> words.meaning(word) != null);
        boolean marksOnly = status.values().size() == 1 && !NameHint.STATUS.isIn(status);
        if (sense == FlagSense.SURVIVAL && !explained) {
            search.note("In column %s, true or 1 was taken as survived.".formatted(name));
            return sense;
        }
        return usualWords && !marksOnly ? FlagSense.NONE : FlagSense.FAILURE;
    }

    /**
     * Warns of what else looks like a status.
     *
     * @param told whether the table tells failures from survivors in some way
     * @param named the column that had the name of the status
     */
    void raiseDoubts(boolean told, Field named, StatusWords meanings) {
        if (!told) {
            String consequence = "Without it, a fit takes every system as failed.";
            if (named.isPresent()
                    && search.sample().column(named.index()).values().isEmpty()) {
                search.doubt(
                        "Column " + Text.quoted(named.column()) + " is empty, so a fit takes every system as failed.");
            }
            search.doubtLeftovers(LifeRoles.STATUS, ColumnSigns::mayBeStatus, consequence);
            search.column(LifeRoles.CANDIDATES)
                    .filter(column -> search.lacks(LifeRoles.STATUS))
                    .ifPresent(this::doubtCauses);
        }
        search.column(LifeRoles.STATUS)
                .filter(status -> !search.fields().isDecided(LifeRoles.STATUS))
                .ifPresent(status -> {
                    List<SampledColumn> rivals = search.leftovers(column -> contradicts(column, status, meanings));
                    if (!rivals.isEmpty()) {
                        search.doubt(
                                "The status was read from column %s, and %s says otherwise in some rows. Choose %s."
                                        .formatted(
                                                Text.quoted(status.name()),
                                                ColumnSearch.names(rivals),
                                                LifeRoles.STATUS.setting()));
                        search.explain(rivals);
                    }
                });
    }

    private boolean contradicts(SampledColumn other, SampledColumn status, StatusWords meanings) {
        boolean censors = other.isFlag()
                && NameHint.anyIsIn(other, SUSPENDED, CENSORING)
                && FlagSense.of(other) != FlagSense.NONE;
        if (!censors && !holdsOnlyStatusWords(other)) {
            return false;
        }
        IntPredicate agrees = row -> (meanings.meaning(status.text(row)) == LifeStatus.SURVIVED)
                == (censors
                        ? Field.truthOf(other.text(row)).orElseThrow()
                        : words.meaning(other.text(row)) == LifeStatus.SURVIVED);
        return !other.all(agrees) && (!censors || other.any(agrees));
    }

    /** Without a status, a cause that is empty, 0 or a letter may be how the table marks its survivors. */
    private void doubtCauses(SampledColumn causes) {
        boolean sets =
                causes.values().stream().anyMatch(cell -> NameList.parse(cell).size() > 1);
        boolean letters = causes.values().stream().allMatch(cell -> cell.length() == 1);
        Optional<String> suspect = causes.values().stream()
                .filter(cell -> cell.equals("0") || !letters && OutcomeWord.SHORT_SURVIVAL.includes(cell))
                .filter(cell -> components.stream().noneMatch(cell::equalsIgnoreCase))
                .map(Text::quoted)
                .findFirst()
                .or(() -> Optional.of("empty").filter(word -> !causes.isFull()));
        if (!sets && suspect.isPresent()) {
            search.doubt(
                    ("Every system was taken as failed, also where column %s is %s. If those survived, add a status"
                                    + " column. If they failed, choose none as %s.")
                            .formatted(Text.quoted(causes.name()), suspect.get(), LifeRoles.STATUS.setting()));
        }
    }
}
