package org.unmask.cli;

import java.nio.file.Path;
import org.unmask.execution.Execution;
import org.unmask.task.Result;
import org.unmask.task.forecast.ForecastAnalysis;
import org.unmask.task.forecast.ForecastSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reliability Forecast on the command line. */
@Command(name = "forecast", description = "Forecast a fleet's failures, spares and cost from a fitted model.")
final class ForecastCommand extends AnalysisCommand {
    @Option(names = "--model", required = true, paramLabel = "FILE", description = "The model.json of a fit.")
    private Path model;

    @Option(
            names = "--fleet",
            required = true,
            paramLabel = "FILE",
            description = "The table that was fitted, or rows of age and count, as CSV.")
    private Path fleet;

    @Mixin
    private CsvOptions csv = new CsvOptions();

    ForecastCommand() {
        super(ForecastSettings.ALL);
    }

    @Override
    Result analyse(Execution execution) {
        return new ForecastAnalysis(settings()).run(ModelFile.read(model), csv.open(fleet), execution);
    }
}
