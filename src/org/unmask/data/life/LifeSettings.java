package org.unmask.data.life;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.table.ColumnChoices;
import org.unmask.table.SizeLimits;

/**
 * How to read a life table.
 *
 * @param statusWords the user's own words in the status column, which come before the usual ones
 * @param components components that the systems hold even if no row names them
 * @param candidateColumns one true-or-false column for each component, in place of the candidates column. If there are
 *     none and the table has no candidates column either, such columns are looked for
 */
public record LifeSettings(
        ColumnChoices columns,
        Map<String, LifeStatus> statusWords,
        List<String> components,
        List<String> candidateColumns) {

    public static final LifeSettings DEFAULTS = new LifeSettings(ColumnChoices.BY_NAME, Map.of(), List.of(), List.of());

    static final String STATUS_WORDS = "the status words (--status-words)";
    static final String COMPONENTS = "the components (--components)";
    static final String CANDIDATE_COLUMNS = "the candidate columns (--candidate-columns)";

    public LifeSettings {
        statusWords = Map.copyOf(statusWords);
        components = components.stream().map(String::strip).toList();
        candidateColumns = List.copyOf(candidateColumns);
        components.forEach(name -> Require.that(!name.isEmpty(), COMPONENTS, "a name", Text.quoted(name)));
        Require.that(components.size() <= SizeLimits.COMPONENTS, COMPONENTS, atMost(), components.size() + " names");
        Require.that(
                candidateColumns.size() <= SizeLimits.COMPONENTS,
                CANDIDATE_COLUMNS,
                atMost(),
                candidateColumns.size() + " names");
    }

    private static String atMost() {
        return "at most " + Text.count(SizeLimits.COMPONENTS, "name");
    }

    /** Reads status words as users type them: {@code returned=failed, in use=survived}. */
    public static Map<String, LifeStatus> parseStatusWords(String text) {
        Map<String, LifeStatus> words = new HashMap<>();
        for (String item : text.split("[,;\\n]")) {
            if (!item.isBlank()) {
                String[] sides = item.split("=");
                Require.that(sides.length == 2, STATUS_WORDS, "like returned=failed", Text.quoted(item.strip()));
                words.put(sides[0].strip(), Require.oneOf(LifeStatus.class, sides[1], STATUS_WORDS));
            }
        }
        return words;
    }

    public LifeSettings withColumns(ColumnChoices chosen) {
        return new LifeSettings(chosen, statusWords, components, candidateColumns);
    }

    public LifeSettings withComponents(List<String> declared) {
        return new LifeSettings(columns, statusWords, declared, candidateColumns);
    }
}
