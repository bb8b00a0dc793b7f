package org.unmask.cli;

import java.nio.file.Path;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.warranty.NevadaAnalysis;
import org.unmask.task.warranty.WarrantyAnalysis;
import picocli.CommandLine.Option;

/** The command of Warranty Data. */
final class WarrantyCommand extends AnalysisCommand {
    @Option(names = "--units", paramLabel = "FILE", description = "The units, with system and in_service.")
    private Path units;

    @Option(names = "--claims", paramLabel = "FILE", description = "The claims, with system, date and part.")
    private Path claims;

    @Option(names = "--nevada", paramLabel = "FILE", description = """
            Instead, a chart with month, shipped, and a column for each month of returns.""")
    private Path nevada;

    WarrantyCommand() {
        super(
                "Turns units and claims, or a Nevada chart, into the history table and the life table.",
                Setting.join(WarrantyAnalysis.SETTINGS, NevadaAnalysis.SETTINGS, CsvFormat.SETTINGS));
    }

    @Override
    Result analyse(Settings settings, Execution execution) {
        if (nevada != null && units == null && claims == null) {
            return new NevadaAnalysis(settings).run(open(nevada, settings), execution);
        }
        if (nevada != null || units == null || claims == null) {
            throw new InputException(
                    "The input is either units and claims, or a Nevada chart.",
                    "Give both --units and --claims, or --nevada alone.");
        }
        return new WarrantyAnalysis(settings).run(open(units, settings), open(claims, settings), execution);
    }
}
