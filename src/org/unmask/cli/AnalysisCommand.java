package org.unmask.cli;

import java.nio.file.Path;
import org.unmask.analysis.result.Result;
import org.unmask.analysis.table.Require;
import org.unmask.core.Execution;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command does with its result: print it, and write it to a folder. */
abstract class AnalysisCommand implements Runnable {
    private static final int MOST_THREADS = 1024;

    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where to write the tables, model and report.")
    private Path out;

    @Option(names = "--no-report", description = "Leave out chart.png and report.html.")
    private boolean noReport;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    abstract Result analyse(Execution execution);

    @Override
    public final void run() {
        Require.between(threads, 1, MOST_THREADS, "the number of threads (--threads)");
        Result result = analyse(Execution.of(threads));
        if (out != null) {
            ResultFolder.write(result, out, !noReport);
        }
        ConsoleSummary.print(result, spec.commandLine().getOut());
    }
}
