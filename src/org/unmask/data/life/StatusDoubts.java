package org.unmask.data.life;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.FlagSense;
import org.unmask.data.columns.NameHint;
import org.unmask.data.columns.OutcomeWord;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.SampledColumn;

/** Warns of the columns of a life table that may tell failures from survivors, but were not read so. */
record StatusDoubts(ColumnSearch search, LifeSettings settings) {
    private static final String ALL_FAILED = "a fit takes every system as failed, and a forecast as working";

    /** So many rows for each distinct age suggest ends of observation, and not failures. */
    private static final int TIES_OF_SURVIVORS = 4;

    /**
     * For a table in which no system was found to have survived.
     *
     * @param named the column that had the name of the status, if any
     */
    void withoutStatus(Field named) {
        if (named.isPresent() && search.sample().column(named.index()).values().isEmpty()) {
            search.doubt("Column " + Text.quoted(named.column()) + " is empty, so " + ALL_FAILED + ".");
        }
        search.doubtLeftovers(LifeRoles.STATUS, ColumnSigns::mayBeStatus, "Without it, " + ALL_FAILED + ".");
        if (search.lacks(LifeRoles.STATUS)) {
            search.column(LifeRoles.CANDIDATES).ifPresent(this::doubtCauses);
        }
    }

    /** A cause that is empty, 0 or a letter may be how a table of known causes marks its survivors. */
    private void doubtCauses(SampledColumn causes) {
        List<String> values = causes.values();
        if (values.stream().anyMatch(cell -> NameList.parse(cell).size() > 1)) {
            return;
        }
        values.stream()
                .filter(cell -> cell.equals("0")
                        || OutcomeWord.SHORT_SURVIVAL.includes(cell) && !isInAlphabet(cell, values)
                        || cell.contains(" ") && OutcomeWord.SURVIVAL.occursIn(cell)
                        || endsLikeObservation(cell, causes))
                .filter(cell -> settings.components().stream().noneMatch(cell::equalsIgnoreCase))
                .map(Text::quoted)
                .findFirst()
                .or(() -> causes.isFull() ? Optional.empty() : Optional.of("empty"))
                .ifPresent(mark -> search.doubt("Every system was taken as failed, also where column "
                        + Text.quoted(causes.name()) + " is " + mark + ". If those survived, add a status column."
                        + " If they failed, choose none as " + LifeRoles.STATUS.setting() + "."));
    }

    /** Whether the cause has the greatest age and only a few others, while the other causes' ages seldom tie. */
    private boolean endsLikeObservation(String cause, SampledColumn causes) {
        if (causes.values().size() > ColumnSigns.FEW_VALUES) {
            return false;
        }
        SampledColumn time = search.column(LifeRoles.TIME).orElseThrow();
        Map<Boolean, List<Double>> ages = IntStream.range(0, time.size())
                .filter(time::hasNumber)
                .boxed()
                .collect(Collectors.partitioningBy(
                        row -> causes.text(row).equals(cause), Collectors.mapping(time::number, Collectors.toList())));
        List<Double> own = ages.get(true);
        List<Double> others = ages.get(false);
        return own.size() >= TIES_OF_SURVIVORS * Set.copyOf(own).size()
                && !others.isEmpty()
                && 2 * Set.copyOf(others).size() > others.size()
                && !own.isEmpty()
                && Collections.max(own) >= Collections.max(others);
    }

    /** Whether the cause is a letter that follows another cause, as C follows A and B. */
    private static boolean isInAlphabet(String cause, List<String> causes) {
        return cause.length() == 1 && causes.contains(Character.toString(cause.charAt(0) - 1));
    }

    /** For a status that was found, and not chosen, beside another column that says otherwise. */
    void besideStatus(StatusWords meanings, Predicate<SampledColumn> holdsStatusWords) {
        if (!search.has(LifeRoles.STATUS) || search.fields().isDecided(LifeRoles.STATUS)) {
            return;
        }
        SampledColumn status = search.column(LifeRoles.STATUS).orElseThrow();
        IntPredicate survived = row -> meanings.saysSurvived(status.text(row));
        List<SampledColumn> rivals = search.leftovers(other -> isCensorFlag(other)
                ? flagContradicts(other, survived)
                : holdsStatusWords.test(other)
                        && other.any(row -> meanings.saysSurvived(other.text(row)) != survived.test(row)));
        if (!rivals.isEmpty()) {
            search.doubt("The status was read from column " + Text.quoted(status.name()) + ", and "
                    + ColumnSearch.names(rivals) + " says otherwise in some rows. Choose " + LifeRoles.STATUS.setting()
                    + ".");
            search.explain(rivals);
        }
    }

    private static boolean isCensorFlag(SampledColumn column) {
        return column.isFlag()
                && NameHint.anyIsIn(column, NameHint.SUSPENDED, NameHint.CENSORING)
                && FlagSense.of(column) != FlagSense.NONE;
    }

    /** A flag that is the status in either sense does not contradict it. */
    private static boolean flagContradicts(SampledColumn flag, IntPredicate survived) {
        IntPredicate agrees = row -> flag.isTrue(row) == survived.test(row);
        return flag.any(agrees) && !flag.all(agrees);
    }
}
