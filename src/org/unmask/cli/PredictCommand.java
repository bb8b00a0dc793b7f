package org.unmask.cli;

import java.nio.file.Path;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.execution.Execution;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.predict.PredictorAnalysis;
import org.unmask.task.predict.PredictorSettings;
import picocli.CommandLine.Option;

/** Reliability Predictor on the command line. */
final class PredictCommand extends AnalysisCommand {
    @Option(names = "--model", required = true, paramLabel = "FILE", description = "The model.json of a fit.")
    private Path model;

    @Option(names = "--units", required = true, paramLabel = "FILE", description = """
            Any table of units with their age, or the table that was fitted.""")
    private Path units;

    PredictCommand() {
        super(
                "Append each unit's risk and remaining life to a table, from a fitted model.",
                Setting.join(PredictorSettings.ALL, CsvFormat.SETTINGS));
    }

    @Override
    Result analyse(Settings settings, Execution execution) {
        return new PredictorAnalysis(settings).run(readModels(model), open(units, settings), execution);
    }
}
