package org.unmask.data.history;

import static org.unmask.data.columns.NameHint.AGE;
import static org.unmask.data.columns.NameHint.BETWEEN;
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
import java.util.function.Predicate;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.NameHint;
import org.unmask.data.history.EventWords.Event;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Fields;
import org.unmask.table.Reading;
import org.unmask.table.SampledColumn;
import org.unmask.table.Table;

/** Where one history table keeps what, as the names and the cells of its columns show. */
final class HistoryLayout {
    private final ColumnSearch search;
    private final EventWords words;
    private final boolean rowsAreWindows;

    HistoryLayout(Table table, Fields byName) {
        search = new ColumnSearch(table, byName, List.of(HistoryRoles.EVENT, HistoryRoles.COUNT, HistoryRoles.SYSTEM));
        boolean complete =
                search.has(HistoryRoles.SYSTEM) && (search.has(HistoryRoles.EVENT) || search.has(HistoryRoles.END));
        if (!complete && !search.fields().unused().isEmpty()) {
            search.lookFurther();
        }
        search.takeOnly(HistoryRoles.COUNT, HistoryLayout::isCount);
        findTime();
        var events = new EventSearch(search);
        events.findByWords();
        if (!search.has(HistoryRoles.EVENT)) {
            search.takeOnly(HistoryRoles.END, this::holdsEnds);
        }
        findSystem();
        if (!search.has(HistoryRoles.END)) {
            events.findByLastRows();
        }
        words = events.words();
        var systems = new SampledSystems(search);
        findBeginnings(systems);
        rowsAreWindows = isCountingProcess()
                && search.column(HistoryRoles.ENTRY)
                        .filter(entry -> entry.isFull() && opensRows(entry, systems))
                        .isPresent();
        new HistoryDoubts(search).raise();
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

    /** "Failure no" numbers the failures, and "No of failures" counts them. */
    private static boolean isCount(SampledColumn column) {
        boolean numbers = Text.key(column.name()).matches(".*(no|nr|num|number)");
        return ColumnSigns.countsFailures(column)
                ? ColumnSigns.couldBeCounts(column) && !numbers
                : COUNT.isIn(column) && !SYSTEM.isIn(column) && ColumnSigns.isCount(column);
    }

    private void findTime() {
        if (search.has(HistoryRoles.TIME)) {
            return;
        }
        Predicate<SampledColumn> ages =
                column -> ColumnSigns.couldBeAges(column) && !NameHint.anyIsIn(column, BETWEEN, OTHER);
        boolean periods = search.has(HistoryRoles.SINCE) || search.hasLeftover(ages.and(ColumnSigns::beginsSomething));
        if (periods && !search.hasLeftover(column -> NameHint.makeUp(column, AGE, FAILED) && AGE.isIn(column))) {
            // In a table of periods, the column named "end" is the time.
            if (!search.fields().isDecided(HistoryRoles.END)) {
                search.release(HistoryRoles.END);
            }
            search.takeOnly(HistoryRoles.TIME, ages.and(column -> NameHint.anyIsIn(column, END, UPPER)));
        }
        search.takeOnly(HistoryRoles.TIME, ages.and(AGE::isIn).and(FAILED::isIn));
        search.takeOnly(HistoryRoles.TIME, ages.and(column -> NameHint.makeUp(column, AGE, CUMULATIVE)));
        ColumnSigns.findTime(search, HistoryRoles.TIME);
        if (BETWEEN.isIn(time())) {
            throw new InputException(
                    "Column " + Text.quoted(time().name()) + " seems to hold the times between failures, and not ages.",
                    "Add them up for each system, or choose " + HistoryRoles.TIME.setting() + ".");
        }
    }

    private boolean holdsEnds(SampledColumn column) {
        SampledColumn time = time();
        return column.isNonNegative()
                && !column.isFlag()
                && NameHint.anyIsIn(column, END, SUSPENDED, CENSORING)
                && !column.any(row -> column.number(row) < time.number(row));
    }

    /** Takes ids by their name, or else the column by which each system gets one end. */
    private void findSystem() {
        Predicate<SampledColumn> ids =
                column -> column.isFull() && (column.isWhole() || !column.isNumeric()) && !OTHER.isIn(column);
        Predicate<SampledColumn> repeated = column -> column.values().size() < column.size();
        search.takeOnly(
                HistoryRoles.SYSTEM, ids.and(SYSTEM::isIn).and(column -> NameHint.makeUp(column, SYSTEM, ID, NUMBER)));
        search.takeOnly(HistoryRoles.SYSTEM, ids.and(ID::isIn).and(repeated));
        if (search.lacks(HistoryRoles.SYSTEM) && !haveOneEndEach(Optional.empty())) {
            search.takeOnly(HistoryRoles.SYSTEM, ids.and(repeated).and(column -> haveOneEndEach(Optional.of(column))));
        }
    }

    private boolean haveOneEndEach(Optional<SampledColumn> ids) {
        var systems = new SampledSystems(search, ids);
        return search.column(HistoryRoles.EVENT)
                .map(event -> event.values().stream()
                        .filter(word -> event.isFlag() || EventWords.USUAL.meaning(word) == Event.END)
                        .anyMatch(word -> systems.endWith(event, word)))
                .orElseGet(() ->
                        search.column(HistoryRoles.END).filter(systems::agreeIn).isPresent());
    }

    /** An earlier age in each row begins the row's period, or a window of observation. */
    private void findBeginnings(SampledSystems systems) {
        Predicate<SampledColumn> begins = column ->
                ColumnSigns.beginsSomething(column) && !OTHER.isIn(column) && ColumnSigns.precedes(column, time());
        search.takeOnly(HistoryRoles.ENTRY, begins.and(ENTRY::isIn));
        if (search.has(HistoryRoles.COUNT)) {
            search.takeOnly(HistoryRoles.SINCE, begins.and(column -> systems.goOn(column, this::fails)));
        }
        Predicate<SampledColumn> starts = begins.and(column -> !INSPECTED.isIn(column));
        if (isCountingProcess()) {
            search.takeOnly(HistoryRoles.ENTRY, starts.and(column -> END.isIn(time()) || opensRows(column, systems)));
        } else if (search.column(HistoryRoles.END)
                .filter(end -> !systems.agreeIn(end))
                .isPresent()) {
            search.takeOnly(HistoryRoles.ENTRY, starts);
        }
    }

    /** Whether the table may be of R's form, whose rows have an event but neither a count nor an end. */
    private boolean isCountingProcess() {
        return search.has(HistoryRoles.EVENT) && !search.has(HistoryRoles.COUNT) && !search.has(HistoryRoles.END);
    }

    /** Whether the column begins each row's own span, and not the system's observation. */
    private boolean opensRows(SampledColumn start, SampledSystems systems) {
        return END.isIn(time()) && !systems.agreeIn(start) || systems.goOn(start, this::fails);
    }

    private boolean fails(int row) {
        return search.column(HistoryRoles.EVENT)
                .map(event -> words.meaning(event.text(row)) == Event.FAILURE)
                .orElse(true);
    }
}
