package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.report.Report;
import org.unmask.table.SizeLimits;
import org.unmask.task.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command does with its result: print it, and write it to a folder. */
abstract class AnalysisCommand implements Runnable {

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
        SizeLimits.checkThreads(threads);
        Optional<ResultFolder> folder = Optional.ofNullable(out).map(path -> new ResultFolder(path, inputs()));
        Execution execution = Execution.of(threads);
        Result result = analyse(execution);
        Optional<Report> report =
                folder.isEmpty() || noReport ? Optional.empty() : Optional.of(Report.draw(result, execution));
        folder.ifPresent(target -> target.write(result, report, execution));
        ConsoleSummary.print(result, spec.commandLine().getOut());
        for (String warning : report.map(Report::warnings).orElse(List.of())) {
            spec.commandLine().getErr().println("Warning: " + warning);
        }
    }

    /** Every path that the user gave. */
    private List<Path> inputs() {
        return spec.args().stream()
                .filter(argument -> argument.type() == Path.class)
                .map(argument -> argument.<Path>getValue())
                .filter(Objects::nonNull)
                .toList();
    }
}
