package org.unmask.cli;

import java.nio.file.Path;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.execution.Execution;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.forecast.ForecastAnalysis;
import org.unmask.task.forecast.ForecastSettings;
import picocli.CommandLine.Option;

/** Reliability Forecast on the command line. */
final class ForecastCommand extends AnalysisCommand {
    @Option(names = "--model", required = true, paramLabel = "FILE", description = "The model.json of a fit.")
    private Path model;

    @Option(names = "--fleet", required = true, paramLabel = "FILE", description = """
            The table that was fitted, or rows of age and count, as CSV.""")
    private Path fleet;

    ForecastCommand() {
        super(
                "Forecast a fleet's failures, spares and cost from a fitted model.",
                Setting.join(ForecastSettings.ALL, CsvFormat.SETTINGS));
    }

    @Override
    Result analyse(Settings settings, Execution execution) {
        return new ForecastAnalysis(settings).run(readModels(model), open(fleet, settings), execution);
    }
}
