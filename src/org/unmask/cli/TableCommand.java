package org.unmask.cli;

import java.nio.file.Path;
import org.unmask.execution.Execution;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that analyses one CSV file. */
abstract class TableCommand extends AnalysisCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The table, as CSV.")
    private Path file;

    @Mixin
    private CsvOptions csv = new CsvOptions();

    abstract TableAnalysis analysis();

    @Override
    final Result analyse(Execution execution) {
        return analysis().run(csv.open(file), execution);
    }
}
