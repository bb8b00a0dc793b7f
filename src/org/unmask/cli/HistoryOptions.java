package org.unmask.cli;

import java.util.OptionalDouble;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistorySettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for {@link HistorySettings}. */
final class HistoryOptions {
    @Option(names = "--end", paramLabel = "AGE", description = "The end of observation of systems that have none.")
    private OptionalDouble end = OptionalDouble.empty();

    @Option(names = "--end-at-last-failure", description = "End such systems at their last failure instead.")
    private boolean endAtLastFailure;

    @Mixin
    private ColumnOptions columns = new ColumnOptions(HistoryReader.ROLES);

    HistorySettings settings() {
        return new HistorySettings(columns.choices(), end, endAtLastFailure);
    }
}
