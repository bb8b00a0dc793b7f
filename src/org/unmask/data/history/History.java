package org.unmask.data.history;

import java.util.Arrays;
import java.util.Comparator;

/**
 * What happened to one repaired system while it was observed.
 *
 * @param failures its ages at failure, ascending, with a tie repeated; the array must not be changed
 * @param sockets how many like parts it holds; 1 where that plays no role
 */
public record History(String system, double entry, double[] failures, double end, int sockets) {
    /** An order that looks at the data alone, so that neither row order nor names can change a seeded result. */
    public static final Comparator<History> BY_CONTENT = Comparator.comparingInt(History::sockets)
            .thenComparing(History::failures, Arrays::compare)
            .thenComparingDouble(History::end)
            .thenComparingDouble(History::entry);

    public int failureCount() {
        return failures.length;
    }
}
