package org.unmask.data.history;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unmask.message.InputException;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.CovariateColumn;
import org.unmask.table.Role;
import org.unmask.table.SizeLimits;

/**
 * How to read a history table.
 *
 * @param commonEnd the end of observation of each system that has none of its own
 * @param endAtLastFailure whether such a system was instead observed up to its last failure
 */
public record HistorySettings(ColumnChoices columns, OptionalDouble commonEnd, boolean endAtLastFailure) {
    public static final Setting<OptionalDouble> END = Setting.of("--end AGE", "End for all systems")
            .help("The end of observation of systems that have none.")
            .optionalNumber(Require::positive);

    public static final Setting<Boolean> END_AT_LAST_FAILURE = Setting.of(
                    "--end-at-last-failure", "End at the last failure")
            .help("End such systems at their last failure instead.")
            .onOff();

    /** For a model of sockets: the number in each system for which the table gives none. */
    public static final Setting<OptionalInt> SOCKETS = Setting.of("--sockets N", "Number of sockets")
            .help("How many of the parts a system holds.")
            .optionalWhole(1, SizeLimits.SOCKETS);

    /** Those of every history table. */
    public static final List<Setting<?>> ALL =
            Setting.join(List.of(END, END_AT_LAST_FAILURE), Role.settings(HistoryRoles.ALL));

    public HistorySettings {
        if (commonEnd.isPresent() && endAtLastFailure) {
            String problem = "Systems cannot both share one end (%s) and end at their last failure (%s)."
                    .formatted(END.option(), END_AT_LAST_FAILURE.option());
            throw new InputException(problem, "Choose one of the two.");
        }
    }

    public static HistorySettings of(Settings settings) {
        return new HistorySettings(
                ColumnChoices.of(settings, HistoryRoles.ALL), settings.get(END), settings.get(END_AT_LAST_FAILURE));
    }

    public HistorySettings withCovariates(List<CovariateColumn> covariates) {
        return new HistorySettings(columns.withCovariates(covariates), commonEnd, endAtLastFailure);
    }

    /**
     * These settings, completed by the way in which a fit read its table. The fit's end is not taken over, since a
     * later table has a later one.
     *
     * @param fitted the text of the fit's settings, by their keys
     * @param columnsByRole the columns that the fit read, which count as far as the table at hand has them
     */
    public HistorySettings asFitted(Map<String, String> fitted, Map<String, String> columnsByRole, List<Column> table) {
        return new HistorySettings(columns.recalling(columnsByRole, table), commonEnd, endAtLastFailure);
    }
}
