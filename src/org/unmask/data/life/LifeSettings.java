package org.unmask.data.life;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.CovariateColumn;
import org.unmask.table.Role;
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

    public static final Setting<List<String>> COMPONENTS = Setting.of("--components NAMES", "Components")
            .help("Components that the systems hold even if no row names them, as in pump,seal.")
            .parsed("", LifeSettings::parseNames);

    public static final Setting<Map<String, LifeStatus>> STATUS_WORDS = Setting.of(
                    "--status-words WORDS", "Status words")
            .help("Your own words in the status column, as in returned=failed,ok=survived.")
            .parsed("", LifeSettings::parseStatusWords);

    public static final Setting<List<String>> CANDIDATE_COLUMNS = Setting.of(
                    "--candidate-columns NAMES", "Candidate columns")
            .help("One true-or-false column for each component, in place of the candidates column.")
            .parsed("", LifeSettings::parseNames);

    public LifeSettings {
        statusWords = Map.copyOf(statusWords);
        components = List.copyOf(components);
        candidateColumns = List.copyOf(candidateColumns);
    }

    /** The settings of a life table that has these roles. */
    public static List<Setting<?>> all(List<Role> roles) {
        return Setting.join(List.of(COMPONENTS, STATUS_WORDS, CANDIDATE_COLUMNS), Role.settings(roles));
    }

    public static LifeSettings of(Settings settings, List<Role> roles) {
        return new LifeSettings(
                ColumnChoices.of(settings, roles),
                settings.get(STATUS_WORDS),
                settings.get(COMPONENTS),
                settings.get(CANDIDATE_COLUMNS));
    }

    public LifeSettings withCovariates(List<CovariateColumn> covariates) {
        return new LifeSettings(columns.withCovariates(covariates), statusWords, components, candidateColumns);
    }

    /**
     * These settings, completed by the way in which a fit read its table.
     *
     * @param fitted the text of the fit's settings, by their keys
     * @param columnsByRole the columns that the fit read, which count as far as the table at hand has them
     */
    public LifeSettings asFitted(Map<String, String> fitted, Map<String, String> columnsByRole, List<Column> table) {
        Map<String, LifeStatus> words =
                statusWords.isEmpty() ? STATUS_WORDS.parse(fitted.getOrDefault(STATUS_WORDS.key(), "")) : statusWords;
        return new LifeSettings(columns.recalling(columnsByRole, table), words, components, candidateColumns);
    }

    private static List<String> parseNames(String text, Object setting) {
        List<String> names = NameList.parse(text);
        String limit = "at most " + Text.count(SizeLimits.COMPONENTS, "name");
        Require.that(names.size() <= SizeLimits.COMPONENTS, setting, limit, names.size() + " names");
        return names;
    }

    /** Reads status words as users type them: {@code returned=failed, in use=survived}. */
    private static Map<String, LifeStatus> parseStatusWords(String text, Object setting) {
        Map<String, LifeStatus> words = new HashMap<>();
        for (String item : text.split("[,;\\n]")) {
            if (!item.isBlank()) {
                String[] sides = item.split("=");
                Require.that(sides.length == 2, setting, "like returned=failed", Text.quoted(item.strip()));
                words.put(sides[0].strip(), Require.oneOf(LifeStatus.class, sides[1], setting));
            }
        }
        return words;
    }
}
