package org.unmask.data.life;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unmask.data.columns.FlagSense;
import org.unmask.data.columns.OutcomeWord;
import org.unmask.table.Field;

/** What the words of a status column mean. The user's own come first. */
final class StatusWords {
    private static final Set<String> LEFT_CENSORED = Set.of("left", "leftcensored", "lc");
    private static final Set<String> FOUND_DEAD = Set.of("failedbefore", "2", "interval", "intervalcensored", "ic");
    private static final Set<String> TRUTHS = Set.of("1", "0", "true", "false", "yes", "no");

    /** R's code for a failure between two ages. */
    private static final String INTERVAL_CODE = "3";

    private final Map<String, LifeStatus> own = new HashMap<>();
    private final FlagSense flags;
    private final boolean hasIntervals;

    /**
     * @param flags {@code NONE} unless the column holds only true and false, in which case an empty cell is false
     * @param hasIntervals whether rows have two bounds, so that R's code for an interval has a meaning
     */
    StatusWords(Map<String, LifeStatus> words, FlagSense flags, boolean hasIntervals) {
        words.forEach((word, status) -> own.put(OutcomeWord.key(word), status));
        this.flags = flags;
        this.hasIntervals = hasIntervals;
    }

    /** Null for a word that is not known. */
    LifeStatus meaning(String word) {
        String key = OutcomeWord.key(word);
        if (own.containsKey(key)) {
            return own.get(key);
        }
        Optional<Boolean> truth =
                flags != FlagSense.NONE || TRUTHS.contains(key) ? Field.truthOf(key) : Optional.empty();
        if (truth.isPresent()) {
            return truth.get() == (flags == FlagSense.SURVIVAL) ? LifeStatus.SURVIVED : LifeStatus.FAILED;
        }
        if (LEFT_CENSORED.contains(key) || FOUND_DEAD.contains(key) || hasIntervals && key.equals(INTERVAL_CODE)) {
            return LifeStatus.FAILED_BEFORE;
        }
        if (OutcomeWord.FAILURE.includes(key)) {
            return LifeStatus.FAILED;
        }
        return OutcomeWord.SURVIVAL.includes(key) || OutcomeWord.SHORT_SURVIVAL.includes(key)
                ? LifeStatus.SURVIVED
                : null;
    }

    boolean knows(String word) {
        return meaning(word) != null;
    }

    boolean saysSurvived(String word) {
        return meaning(word) == LifeStatus.SURVIVED;
    }

    boolean isOwn(String word) {
        return own.containsKey(OutcomeWord.key(word));
    }

    /** Whether the word says that nothing is known of the system before it was found dead. */
    boolean saysLeftCensored(String word) {
        String key = OutcomeWord.key(word);
        return !own.containsKey(key) && (LEFT_CENSORED.contains(key) || hasIntervals && key.equals("2"));
    }
}
