package org.unmask.system;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many of a system's components must work. Its text is {@code series}, {@code parallel} or like {@code 2-of-3}. */
public sealed interface Structure {
    Structure SERIES = AllOrOne.SERIES;
    Structure PARALLEL = AllOrOne.PARALLEL;

    /** How many must work in a system that holds so many. */
    int required(int held);

    /** Whether a system that holds so many components can have this structure. */
    default boolean suits(int held) {
        return true;
    }

    /** All must work, or one must, however many there are. */
    enum AllOrOne implements Structure {
        SERIES,
        PARALLEL;

        @Override
        public int required(int held) {
            return this == SERIES ? held : 1;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** At least k of n must work. */
    record KOutOfN(int k, int n) implements Structure {
        private static final Pattern TEXT =
                Pattern.compile("(\\d{1,6})[\\s_-]*(?:(?:out[\\s_-]*)?of|oo|/)[\\s_-]*(\\d{1,6})");

        @Override
        public int required(int held) {
            return k;
        }

        @Override
        public boolean suits(int held) {
            return held == n;
        }

        @Override
        public String toString() {
            return k + "-of-" + n;
        }
    }

    /** Also reads {@code 2 out of 3}, {@code 2oo3} and {@code 2/3}. Empty if the text is no structure. */
    static Optional<Structure> read(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Matcher numbers = KOutOfN.TEXT.matcher(word);
        if (numbers.matches()) {
            int k = Integer.parseInt(numbers.group(1));
            int n = Integer.parseInt(numbers.group(2));
            return k >= 1 && k <= n ? Optional.of(new KOutOfN(k, n)) : Optional.empty();
        }
        return switch (word) {
            case "series", "serial", "s" -> Optional.of(SERIES);
            case "parallel", "p" -> Optional.of(PARALLEL);
            default -> Optional.empty();
        };
    }
}
