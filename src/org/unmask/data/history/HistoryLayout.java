package org.unmask.data.history;

import static org.unmask.data.columns.NameHint.AGE;
import static org.unmask.data.columns.NameHint.CAUSE;
import static org.unmask.data.columns.NameHint.CENSORING;
import static org.unmask.data.columns.NameHint.COUNT;
import static org.unmask.data.columns.NameHint.CUMULATIVE;
import static org.unmask.data.columns.NameHint.END;
import static org.unmask.data.columns.NameHint.ENTRY;
import static org.unmask.data.columns.NameHint.FAILED;
import static org.unmask.data.columns.NameHint.ID;
import static org.unmask.data.columns.NameHint.INSPECTED;
import static org.unmask.data.columns.NameHint.NUMBER;
import static org.unmask.data.columns.NameHint.OTHER;
import static org.unmask.data.columns.NameHint.SUSPENDED;
import static org.unmask.data.columns.NameHint.SYSTEM;
import static org.unmask.data.columns.NameHint.UPPER;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.FlagSense;
import org.unmask.data.columns.NameHint;
import org.unmask.data.columns.OutcomeWord;
import org.unmask.data.history.EventWords.Event;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Fields;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.SampledColumn;
import org.unmask.table.Table;

/** Where one history table keeps what, as the names and the cells of its columns show. */
final class HistoryLayout {
    private final ColumnSearch search;
    private EventWords words = EventWords.USUAL;
    private boolean rowsAreWindows;

    HistoryLayout(Table table, Fields byName) {
        search = new ColumnSearch(table, byName, List.of(HistoryRoles.EVENT, HistoryRoles.COUNT, HistoryRoles.SYSTEM));
        if (search.lacks(HistoryRoles.EVENT)
                && !search.has(HistoryRoles.END)
                && !search.leftovers(column -> true).isEmpty()) {
            search.lookFurther();
        }
        search.takeOnly(HistoryRoles.COUNT, HistoryLayout::countsFailures);
        findTime();
        search.takeOnly(HistoryRoles.EVENT, HistoryLayout::holdsEventWords);
        search.takeOnly(HistoryRoles.EVENT, column -> column.isFlag() && FlagSense.of(column) != FlagSense.NONE);
        if (!search.has(HistoryRoles.EVENT)) {
            search.takeOnly(HistoryRoles.END, this::holdsEnds);
        }
        findSystem();
        if (!search.has(HistoryRoles.END)) {
            search.takeOnly(HistoryRoles.EVENT, column -> endWord(column).isPresent());
        }
        search.column(HistoryRoles.EVENT).ifPresent(event -> words = wordsOf(event));
        findBeginnings();
        raiseDoubts();
    }

    Fields fields() {
        return search.fields();
    }

    EventWords words() {
        return words;
    }

    /** Whether each row gives a span of observation and what ended it, as R's (start, stop] rows do. */
    boolean rowsAreWindows() {
        return rowsAreWindows;
    }

    Reading reading(String content) {
        return search.reading(content);
    }

    private SampledColumn time() {
        return search.column(HistoryRoles.TIME).orElseThrow();
    }

    private SampledSystems systems() {
        return systemsBy(search.column(HistoryRoles.SYSTEM));
    }

    private SampledSystems systemsBy(Optional<SampledColumn> id) {
        return new SampledSystems(
                Stream.concat(id.stream(), search.column(Role.GROUP).stream()).toList(), time());
    }

    private static boolean countsFailures(SampledColumn column) {
        boolean named = FAILED.isIn(column) && NameHint.makeUp(column, FAILED, COUNT, NUMBER);
        boolean numbered = Text.key(column.name()).matches(".*(no|nr|num|number)") || ColumnSigns.isRowNumber(column);
        return named
                ? column.isWhole() && !column.isFlag() && !numbered
                : COUNT.isIn(column) && ColumnSigns.isCount(column);
    }

    /** In a table of periods, the column named "end" is the time. */
    private void findTime() {
        boolean periods = search.has(HistoryRoles.SINCE)
                || !search.leftovers(column -> column.isNonNegative() && ColumnSigns.beginsSomething(column))
                        .isEmpty();
        if (!search.has(HistoryRoles.TIME) && periods) {
            if (search.leftovers(column -> AGE.isIn(column) && !ColumnSigns.beginsSomething(column))
                            .isEmpty()
                    && !search.fields().isDecided(HistoryRoles.END)) {
                search.release(HistoryRoles.END);
            }
            search.takeOnly(
                    HistoryRoles.TIME,
                    column -> ColumnSigns.couldBeAges(column)
                            && !FAILED.isIn(column)
                            && NameHint.anyIsIn(column, END, UPPER));
        }
        search.takeOnly(
                HistoryRoles.TIME,
                column -> ColumnSigns.couldBeAges(column) && AGE.isIn(column) && FAILED.isIn(column));
        search.takeOnly(HistoryRoles.TIME, column -> ColumnSigns.couldBeAges(column) && NameHint.makeUp(column, AGE));
        ColumnSigns.findTime(search, HistoryRoles.TIME);
    }

    private static boolean holdsEventWords(SampledColumn column) {
        if (column.isNumeric() || column.isFlag()) {
            return false;
        }
        long known = column.count(row -> EventWords.USUAL.meaning(column.text(row)) != null);
        Set<Event> events =
                column.values().stream().map(EventWords.USUAL::meaning).collect(Collectors.toSet());
        return events.contains(Event.FAILURE) && events.contains(Event.END) && known >= 0.8 * column.count(column::has);
    }

    private boolean holdsEnds(SampledColumn column) {
        return column.isNonNegative()
                && !column.isFlag()
                && NameHint.anyIsIn(column, END, SUSPENDED, CENSORING)
                && !column.any(row -> column.number(row) < time().number(row));
    }

    /** Takes ids by their name, or else the column by which each system gets one end. */
    private void findSystem() {
        Predicate<SampledColumn> possible = column -> column.isFull() && (column.isWhole() || !column.isNumeric());
        Predicate<SampledColumn> named =
                possible.and(column -> SYSTEM.isIn(column) && NameHint.makeUp(column, SYSTEM, ID, NUMBER));
        search.takeOnly(HistoryRoles.SYSTEM, named);
        search.takeOnly(
                HistoryRoles.SYSTEM,
                possible.and(
                        column -> ID.isIn(column) && column.values().size() < column.size() && !OTHER.isIn(column)));
        Optional<SampledColumn> event = search.column(HistoryRoles.EVENT);
        Optional<SampledColumn> end = search.column(HistoryRoles.END);
        Predicate<SampledSystems> sound = systems -> event.map(column -> column.values().stream()
                        .filter(word -> column.isFlag() || EventWords.USUAL.meaning(word) == Event.END)
                        .anyMatch(
                                word -> systems.endWith(row -> column.text(row).equals(word))))
                .orElse(end.filter(systems::agreeIn).isPresent());
        if (search.lacks(HistoryRoles.SYSTEM) && !sound.test(systems())) {
            search.takeOnly(
                    HistoryRoles.SYSTEM,
                    possible.and(column -> !OTHER.isIn(column)
                            && (event.isPresent() || column.values().size() < column.size())
                            && sound.test(systemsBy(Optional.of(column)))));
        }
    }

    /** The one value of a column that marks each system's last row, such as a cost of 0 or a word of any language. */
    private Optional<String> endWord(SampledColumn column) {
        SampledSystems systems = systems();
        if (!search.sample().isWhole() || systems.count() < 2 || column.values().size() < 2) {
            return Optional.empty();
        }
        return column.values().stream()
                .filter(word ->
                        column.values().size() == 2 || word.equals("0") || EventWords.USUAL.meaning(word) == Event.END)
                .filter(word -> systems.endWith(row -> column.text(row).equals(word)))
                .findFirst();
    }

    private EventWords wordsOf(SampledColumn event) {
        List<String> values = event.values();
        FlagSense sense = FlagSense.of(event);
        boolean usual = values.stream().allMatch(word -> EventWords.USUAL.meaning(word) != null);
        String name = Text.quoted(event.name());
        if (values.stream().anyMatch("s"::equalsIgnoreCase) && values.stream().anyMatch("e"::equalsIgnoreCase)) {
            return EventWords.startingAtS();
        }
        if (usual && !event.isFlag() || values.stream().allMatch(OutcomeWord.FAILURE::includes)) {
            return EventWords.USUAL;
        }
        boolean oneIsFailure = sense == FlagSense.FAILURE;
        if (event.isFlag() && (oneIsFailure || sense == FlagSense.SURVIVAL)) {
            return usual && oneIsFailure ? EventWords.USUAL : EventWords.flags(oneIsFailure);
        }
        Optional<String> end = endWord(event)
                .or(() -> values.stream()
                        .filter(word -> event.isFlag()
                                && systems().endWith(row -> event.text(row).equals(word)))
                        .findFirst());
        if (end.isPresent()
                && (values.size() == 2 || !fields().get(HistoryRoles.EVENT).hasStandardName())) {
            String note = "In column %s, %s marks each system's last row, and was taken as"
                    + " its end. All else was taken as a failure.";
            search.note(note.formatted(name, Text.quoted(end.get())));
            return EventWords.endingAt(end.get());
        }
        if (event.isFlag() && sense == FlagSense.EITHER && !fields().isDecided(HistoryRoles.EVENT)) {
            throw new InputException(
                    "Column " + name + " does not say whether 1 stands for a failure or for the end.",
                    "Name it \"failed\" if 1 is a failure, and \"censored\" if 1 is the end.");
        }
        return EventWords.USUAL;
    }

    /** An earlier age in each row begins either the row's period or the system's observation. */
    private void findBeginnings() {
        Predicate<SampledColumn> begins = column ->
                ColumnSigns.beginsSomething(column) && !OTHER.isIn(column) && ColumnSigns.precedes(column, time());
        Optional<SampledColumn> event = search.column(HistoryRoles.EVENT);
        IntPredicate fails = row -> event.isEmpty() || words.meaning(event.get().text(row)) == Event.FAILURE;
        boolean counted = search.has(HistoryRoles.COUNT);
        search.takeOnly(HistoryRoles.ENTRY, begins.and(ENTRY::isIn));
        if (counted) {
            search.takeOnly(HistoryRoles.SINCE, begins.and(column -> systems().goOn(column, fails)));
        } else if (event.isPresent() && !search.has(HistoryRoles.END)) {
            boolean stops = END.isIn(time());
            search.takeOnly(
                    HistoryRoles.ENTRY,
                    begins.and(column ->
                            !INSPECTED.isIn(column) && (stops || systems().goOn(column, fails))));
            rowsAreWindows = search.column(HistoryRoles.ENTRY)
                    .filter(entry -> entry.isFull()
                            && (stops && !systems().agreeIn(entry) || systems().goOn(entry, fails)))
                    .isPresent();
        }
    }

    private void raiseDoubts() {
        if (!search.has(HistoryRoles.SYSTEM)) {
            search.doubtLeftovers(
                    HistoryRoles.SYSTEM,
                    column -> column.values().size() > 1
                            && (column.isWhole() || !column.isNumeric())
                            && !NameHint.anyIsIn(column, CAUSE, AGE, FAILED, CUMULATIVE)
                            && (NameHint.anyIsIn(column, ID, SYSTEM)
                                    || !OTHER.isIn(column) && !ColumnSigns.isRowNumber(column)),
                    "All rows were taken as those of one system.");
        }
        SampledSystems systems = systems();
        search.doubtLeftovers(
                HistoryRoles.EVENT,
                column -> ColumnSigns.mayBeStatus(column) && !systems.agreeIn(column) && !systems.numbersRows(column)
                        || column.values().size() <= 12
                                && column.values().stream()
                                        .anyMatch(word -> word.length() > 2
                                                && !column.isFlag()
                                                && EventWords.USUAL.meaning(word) == Event.END),
                "Every row with a time was taken as a failure.");
        search.doubtLeftovers(
                HistoryRoles.COUNT,
                column -> ColumnSigns.mayBeCount(column)
                        && !systems.agreeIn(column)
                        && !systems.numbersRows(column)
                        && (NameHint.anyIsIn(column, COUNT, FAILED, CUMULATIVE)
                                || ColumnSigns.isMostlyOnes(column)
                                || isOnGrid()),
                "Each row was taken as one failure.");
        if (search.has(HistoryRoles.COUNT)) {
            search.doubtLeftovers(
                    HistoryRoles.SINCE,
                    column -> ColumnSigns.mayBeEntry(column, time()) && !systems.agreeIn(column),
                    "The failures were taken to have happened at their rows' times.");
        }
        search.doubtLeftovers(
                HistoryRoles.ENTRY,
                column -> ColumnSigns.mayBeEntry(column, time())
                        && (ColumnSigns.beginsSomething(column) || systems.agreeIn(column)),
                "Every system was taken as observed from new.");
        if (search.lacks(HistoryRoles.SINCE)
                && search.column(HistoryRoles.COUNT).filter(this::looksPeriodic).isPresent()) {
            search.doubt(
                    ("The counts in column %s look like totals by period, but the failures were taken to have happened"
                                    + " exactly at their rows' times. Add a column \"since\""
                                    + " with the age at which each period"
                                    + " began, or choose none as %s.")
                            .formatted(
                                    Text.quoted(fields().get(HistoryRoles.COUNT).column()),
                                    HistoryRoles.SINCE.setting()));
        }
    }

    private boolean looksPeriodic(SampledColumn count) {
        double mean = count.numbers().filter(number -> number > 0).average().orElse(0);
        boolean zeros =
                !search.has(HistoryRoles.EVENT) && count.any(row -> count.number(row) == 0 && time().hasNumber(row));
        return !search.isPrepared() && (mean >= 3 || (mean >= 1.5 || zeros) && isOnGrid());
    }

    /** Whether the ages are evenly spaced, with few left out. */
    private boolean isOnGrid() {
        double[] ages = time().numbers().distinct().sorted().toArray();
        double step = IntStream.range(1, ages.length)
                .mapToDouble(i -> ages[i] - ages[i - 1])
                .min()
                .orElse(0);
        return ages.length >= 3 && (ages[ages.length - 1] - ages[0]) / step <= 1.5 * ages.length;
    }
}
