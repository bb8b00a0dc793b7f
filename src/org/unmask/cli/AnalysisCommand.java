package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.cli.csv.CsvTable;
import org.unmask.cli.csv.OutputFolder;
import org.unmask.execution.Execution;
import org.unmask.report.Report;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command does: read its settings and files, print its result, and write that to a folder. */
abstract class AnalysisCommand implements Runnable {
    private final String purpose;
    private final List<Setting<?>> offered;
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where to write the tables, model and report.")
    private Path out;

    /** Each of the settings becomes an option. A command that reads tables offers {@link CsvFormat#SETTINGS} too. */
    AnalysisCommand(String purpose, List<Setting<?>> offered) {
        this.purpose = purpose;
        this.offered = offered;
    }

    @Spec
    private void describe(CommandSpec command) {
        spec = command;
        command.usageMessage().description(purpose);
        SettingOptions.add(Setting.join(offered, CommonSettings.RUN), command);
    }

    abstract Result analyse(Settings settings, Execution execution);

    final Table open(Path file, Settings settings) {
        return CsvTable.open(file, CsvFormat.of(settings), note -> tell("Note: " + note));
    }

    @Override
    public final void run() {
        Settings run = SettingOptions.read(CommonSettings.RUN, spec);
        // A folder that cannot be written to is refused before the work starts.
        Optional<OutputFolder> folder = Optional.ofNullable(out).map(path -> OutputFolder.check(path, inputs()));
        folder.ifPresent(target -> target.clearAbandoned(this::warn));
        Execution execution = Execution.of(CommonSettings.threads(run));
        Result result = analyse(SettingOptions.read(offered, spec), execution).worded(SettingOptions::worded);
        Optional<Report> report = folder.isPresent() && run.get(CommonSettings.REPORT)
                ? Optional.of(Report.draw(result, execution))
                : Optional.empty();
        folder.ifPresent(target -> ResultFiles.write(result, report, target, execution));
        ConsoleSummary.print(result, spec.commandLine().getOut());
        report.ifPresent(drawn -> drawn.warnings().forEach(this::warn));
    }

    private void warn(String warning) {
        tell("Warning: " + warning);
    }

    private void tell(String message) {
        spec.commandLine().getErr().println(SettingOptions.worded(message));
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
