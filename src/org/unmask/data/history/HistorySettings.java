package org.unmask.data.history;

import java.util.OptionalDouble;
import org.unmask.message.InputException;
import org.unmask.setting.Require;
import org.unmask.table.ColumnChoices;

/**
 * How to read a history table.
 *
 * @param commonEnd the end of observation of each system that has none of its own
 * @param endAtLastFailure whether such a system was instead observed up to its last failure
 */
public record HistorySettings(ColumnChoices columns, OptionalDouble commonEnd, boolean endAtLastFailure) {
    public static final HistorySettings DEFAULTS =
            new HistorySettings(ColumnChoices.BY_NAME, OptionalDouble.empty(), false);

    public HistorySettings {
        commonEnd.ifPresent(end -> Require.positive(end, "the end for all systems (--end)"));
        if (commonEnd.isPresent() && endAtLastFailure) {
            throw new InputException(
                    "Systems cannot both share one end (--end) and end at their last failure (--end-at-last-failure).",
                    "Choose one of the two.");
        }
    }

    public HistorySettings withColumns(ColumnChoices chosen) {
        return new HistorySettings(chosen, commonEnd, endAtLastFailure);
    }
}
