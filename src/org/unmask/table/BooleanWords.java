package org.unmask.table;

import java.util.Optional;
import java.util.Set;

/** The ways in which a cell says true or false. */
public final class BooleanWords {
    private static final Set<String> TRUE = Set.of("true", "t", "1", "yes", "y", "x");
    private static final Set<String> FALSE = Set.of("false", "f", "0", "no", "n", "");

    private BooleanWords() {}

    /** What a word in lower case says, if either. The empty word is false. */
    public static Optional<Boolean> of(String word) {
        return TRUE.contains(word) || FALSE.contains(word) ? Optional.of(TRUE.contains(word)) : Optional.empty();
    }
}
