package org.unmask.data.history;

import java.util.List;
import java.util.Optional;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.FlagSense;
import org.unmask.data.columns.OutcomeWord;
import org.unmask.data.history.EventWords.Event;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.SampledColumn;

/** Finds the column by which a history table tells failures from ends, and the meaning of its words. */
record EventSearch(ColumnSearch search) {
    /** The share of a column's cells that must be known words for the others to count as slips. */
    private static final double MOSTLY = 0.8;

    /** In fewer rows than this, a value may mark each system's last row by chance. */
    private static final int ROWS_BEYOND_CHANCE = 12;

    /** Takes a column of event words under any name, or else one of true and false under the name of a status. */
    void findByWords() {
        search.takeOnly(HistoryRoles.EVENT, EventSearch::holdsEventWords);
        search.takeOnly(HistoryRoles.EVENT, column -> column.isFlag() && FlagSense.of(column) != FlagSense.NONE);
    }

    private static boolean holdsEventWords(SampledColumn column) {
        if (column.isNumeric() || column.isFlag() || column.values().size() > ColumnSigns.FEW_VALUES) {
            return false;
        }
        long known = column.count(row -> EventWords.USUAL.meaning(column.text(row)) != null);
        return says(column, Event.FAILURE) && says(column, Event.END) && known >= MOSTLY * column.count(column::has);
    }

    private static boolean says(SampledColumn column, Event event) {
        return column.values().stream().anyMatch(word -> EventWords.USUAL.meaning(word) == event);
    }

    /** Once the systems are known, takes a column in which one value marks each system's last row. */
    void findByLastRows() {
        if (search.lacks(HistoryRoles.EVENT) && search.sample().isWhole()) {
            var systems = new SampledSystems(search);
            search.takeOnly(
                    HistoryRoles.EVENT,
                    column -> systems.count() > 1 && endWord(column, systems).isPresent());
        }
    }

    /** That may be one of two words of any language, a cost of 0, or "end" among the names of parts. */
    private static Optional<String> endWord(SampledColumn column, SampledSystems systems) {
        int kinds = column.values().size();
        return column.values().stream()
                .filter(word -> kinds == 2 || kinds > 2 && EventWords.USUAL.meaning(word) == Event.END)
                .filter(word -> systems.endWith(column, word))
                .findFirst();
    }

    EventWords words() {
        return search.column(HistoryRoles.EVENT).map(this::wordsOf).orElse(EventWords.USUAL);
    }

    private EventWords wordsOf(SampledColumn event) {
        List<String> values = event.values();
        if (values.stream().anyMatch("s"::equalsIgnoreCase) && values.stream().anyMatch("e"::equalsIgnoreCase)) {
            return EventWords.startingAtS();
        }
        boolean usual = values.stream().allMatch(word -> EventWords.USUAL.meaning(word) != null);
        // A lone F is a failure, and not false.
        if (usual && !event.isFlag() || values.stream().allMatch(OutcomeWord.FAILURE::includes)) {
            return EventWords.USUAL;
        }
        FlagSense sense = event.isFlag() ? FlagSense.of(event) : FlagSense.NONE;
        return switch (sense) {
            case FAILURE -> usual ? EventWords.USUAL : EventWords.flags(true);
            case SURVIVAL -> EventWords.flags(false);
            case EITHER, NONE -> byLastRows(event).orElseGet(() -> usualUnlessOpen(event, sense));
        };
    }

    private Optional<EventWords> byLastRows(SampledColumn event) {
        // Beside "failure", a third word such as "inspection" may be no failure at all.
        boolean thirdKind = event.values().size() > 2 && !event.isNumeric() && says(event, Event.FAILURE);
        boolean named = search.fields().get(HistoryRoles.EVENT).hasStandardName();
        if (thirdKind || named && event.values().size() > 2 || !search.sample().isWhole()) {
            return Optional.empty();
        }
        return endWord(event, new SampledSystems(search)).map(end -> {
            String assumed = "In column " + Text.quoted(event.name()) + ", " + Text.quoted(end)
                    + " marks each system's last row, and was taken as its end. All else was taken as a failure.";
            boolean evident = named
                    || search.fields().isDecided(HistoryRoles.EVENT)
                    || FlagSense.of(event) != FlagSense.NONE
                    || EventWords.USUAL.meaning(end) == Event.END
                    || event.size() >= ROWS_BEYOND_CHANCE;
            if (evident) {
                search.note(assumed);
            } else {
                search.doubt(assumed + " Choose it as " + HistoryRoles.EVENT.setting() + ", or choose none.");
            }
            return EventWords.endingAt(end);
        });
    }

    private EventWords usualUnlessOpen(SampledColumn event, FlagSense sense) {
        if (sense == FlagSense.EITHER && !search.fields().isDecided(HistoryRoles.EVENT)) {
            throw new InputException(
                    "Column " + Text.quoted(event.name())
                            + " does not say whether 1 stands for a failure or for the end.",
                    "Name it \"failed\" if 1 is a failure, and \"censored\" if 1 is the end.");
        }
        return EventWords.USUAL;
    }
}
