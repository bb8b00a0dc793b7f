package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.report.Report;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command does with its result: print it, and write it to a folder. */
abstract class AnalysisCommand implements Runnable {

    private static final List<Setting<?>> RUN = List.of(CommonSettings.REPORT, CommonSettings.THREADS);

    private final List<Setting<?>> offered;
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where to write the tables, model and report.")
    private Path out;

    /** Each of the settings becomes an option. */
    AnalysisCommand(List<Setting<?>> offered) {
        this.offered = offered;
    }

    @Spec
    private void addOptions(CommandSpec command) {
        spec = command;
        SettingOptions.add(Setting.join(offered, RUN), command);
    }

    /** What was entered for the offered settings. */
    final Settings settings() {
        return SettingOptions.read(offered, spec);
    }

    abstract Result analyse(Execution execution);

    @Override
    public final void run() {
        Settings run = SettingOptions.read(RUN, spec);
        Optional<ResultFolder> folder =
                Optional.ofNullable(out).map(path -> new ResultFolder(path, inputs(), this::warn));
        Execution execution = Execution.of(CommonSettings.threads(run));
        Result result = analyse(execution).worded(SettingOptions::worded);
        Optional<Report> report = folder.isEmpty() || !run.get(CommonSettings.REPORT)
                ? Optional.empty()
                : Optional.of(Report.draw(result, execution));
        folder.ifPresent(target -> target.write(result, report, execution));
        ConsoleSummary.print(result, spec.commandLine().getOut());
        report.ifPresent(drawn -> drawn.warnings().forEach(this::warn));
    }

    private void warn(String warning) {
        spec.commandLine().getErr().println("Warning: " + warning);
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
