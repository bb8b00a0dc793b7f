package org.unmask.task.warranty;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.unmask.message.Text;

/** The words that may stand in a date. */
final class MonthNames {
    private static final Map<String, Integer> ENGLISH = new HashMap<>();
    private static final Set<String> FILLERS = new HashSet<>(List.of("st", "nd", "rd", "th", "of", "de", "t", "z"));

    static {
        for (Month month : Month.values()) {
            String name = Text.key(month.name());
            for (int length = 3; length <= name.length(); length++) {
                ENGLISH.put(name.substring(0, length), month.getValue());
            }
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            FILLERS.add(Text.key(day.name()));
            FILLERS.add(Text.key(day.name()).substring(0, 3));
        }
        FILLERS.addAll(List.of("\u5e74", "\u6708", "\u65e5", "\ub144", "\uc6d4", "\uc77c"));
    }

    private MonthNames() {}

    /** Whether the word, in lower case, adds nothing to a date: a weekday, an ordinal's ending, or a unit's sign. */
    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    /** The month that the word, in lower case, names; 0 if none. */
    static int month(String word) {
        Integer english = ENGLISH.get(word);
        return english != null ? english : Others.NAMES.getOrDefault(word, 0);
    }

    /** Loaded only when needed, since the locales take a while. */
    private static final class Others {
        /** Spreadsheets abbreviate these otherwise than Java does. */
        private static final Map<String, Integer> NAMES = new HashMap<>(Map.of("mrz", 3, "m\u00e4r", 3));

        static {
            for (String language : List.of("de", "fr", "es", "it", "nl", "pt", "sv", "da")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        NAMES.put(Text.key(name), month.getValue());
                    }
                }
            }
        }
    }
}
