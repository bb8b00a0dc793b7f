package org.unmask.data.history;

import java.util.Set;
import java.util.function.Function;
import org.unmask.data.columns.OutcomeWord;
import org.unmask.table.Field;

/** What the words of an event column mean. */
final class EventWords {
    /** What a row of a history says. */
    enum Event {
        START,
        FAILURE,
        END
    }

    static final EventWords USUAL = new EventWords(word -> null);

    private static final Set<String> START_WORDS =
            Set.of("start", "started", "begin", "entry", "beginn", "debut", "inicio");
    private static final Set<String> FAILURE_WORDS = Set.of(
            "1",
            "true",
            "yes",
            "replacement",
            "replaced",
            "repair",
            "repaired",
            "claim",
            "reparatur",
            "reparation",
            "reparacion");
    private static final Set<String> END_WORDS = Set.of(
            "0",
            "false",
            "no",
            "end",
            "ended",
            "e",
            "endoftest",
            "endofobservation",
            "endofservice",
            "retired",
            "retirement",
            "ende",
            "fin",
            "fine");

    private final Function<String, Event> own;

    private EventWords(Function<String, Event> own) {
        this.own = own;
    }

    /** For a column of true and false, in which an empty cell is false. */
    static EventWords flags(boolean trueIsFailure) {
        return new EventWords(word -> Field.truthOf(word)
                .map(truth -> truth == trueIsFailure ? Event.FAILURE : Event.END)
                .orElse(null));
    }

    /** For a column in which one word marks the ends, and every other a failure. */
    static EventWords endingAt(String end) {
        String key = OutcomeWord.key(end);
        return new EventWords(
                word -> word.isEmpty() ? null : OutcomeWord.key(word).equals(key) ? Event.END : Event.FAILURE);
    }

    /** For a column of S, F and E, where S is the start and not a suspension. */
    static EventWords startingAtS() {
        return new EventWords(word -> word.equalsIgnoreCase("s") ? Event.START : null);
    }

    /** Null for a word that is not known. */
    Event meaning(String word) {
        Event event = own.apply(word);
        String key = OutcomeWord.key(word);
        if (event != null || START_WORDS.contains(key)) {
            return event == null ? Event.START : event;
        }
        if (FAILURE_WORDS.contains(key) || OutcomeWord.FAILURE.includes(key)) {
            return Event.FAILURE;
        }
        boolean survived = OutcomeWord.SURVIVAL.includes(key) || OutcomeWord.SHORT_SURVIVAL.includes(key);
        return survived || END_WORDS.contains(key) ? Event.END : null;
    }
}
