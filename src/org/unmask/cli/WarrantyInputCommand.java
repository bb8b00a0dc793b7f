package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import picocli.CommandLine.Option;

/** A command that reads either units and claims, or a Nevada chart. */
abstract class WarrantyInputCommand extends AnalysisCommand {
    @Option(names = "--units", paramLabel = "FILE", description = "The units, with system and in_service.")
    private Path units;

    @Option(names = "--claims", paramLabel = "FILE", description = "The claims, with system, date and part.")
    private Path claims;

    @Option(names = "--nevada", paramLabel = "FILE", description = """
            Instead, a chart with month, shipped, and a column for each month of returns.""")
    private Path nevada;

    WarrantyInputCommand(String purpose, List<Setting<?>> offered) {
        super(purpose, Setting.join(offered, CsvFormat.SETTINGS));
    }

    abstract Result analyseClaims(Table unitTable, Table claimTable, Settings settings, Execution execution);

    abstract Result analyseChart(Table chart, Settings settings, Execution execution);

    @Override
    final Result analyse(Settings settings, Execution execution) {
        if (nevada != null && units == null && claims == null) {
            return analyseChart(open(nevada, settings), settings, execution);
        }
        if (nevada != null || units == null || claims == null) {
            throw new InputException(
                    "The input is either units and claims, or a Nevada chart.",
                    "Give both --units and --claims, or --nevada alone.");
        }
        return analyseClaims(open(units, settings), open(claims, settings), settings, execution);
    }
}
