package org.unmask.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.cli.csv.CsvOutput;
import org.unmask.cli.csv.CsvTable;
import org.unmask.cli.csv.Encoding;
import org.unmask.cli.csv.OutputFolder;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.message.InputException;
import org.unmask.report.Report;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.storage.ModelJson;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command does: read its settings and files, print its result, and write that to a folder. */
abstract class AnalysisCommand implements Runnable {
    private static final String MODEL = "model.json";
    private static final String CHART = "chart.png";
    private static final String PAGE = "report.html";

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
        boolean reported = folder.isPresent() && run.get(CommonSettings.REPORT);
        Optional<Report> report = reported ? Optional.of(Report.draw(result, execution)) : Optional.empty();
        folder.ifPresent(target -> write(result, report, target, execution));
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

    /** Reads the models that a fit wrote. The path is that of their file, or of the folder that holds it. */
    static List<FittedModel<?>> readModels(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(MODEL) : path;
        try (Reader reader = Encoding.openOwnFile(file)) {
            return ModelJson.read(reader);
        } catch (IOException fault) {
            throw new InputException(
                    "Cannot read the model " + file + ".", "Check the file's name (--model) and its permissions.");
        }
    }

    /** Writes one CSV file for each table, the model, the chart and the report. */
    private static void write(Result result, Optional<Report> report, OutputFolder folder, Execution execution) {
        // Tables may read the same input again, so they are written in turn.
        Map<String, OutputFolder.FileContent> tables = new LinkedHashMap<>();
        for (OutputTable table : result.tables()) {
            tables.put(table.name() + ".csv", out -> CsvOutput.write(table, out));
        }
        Map<String, OutputFolder.FileContent> files = new LinkedHashMap<>();
        if (!result.models().isEmpty()) {
            List<FittedModel<?>> models = result.models();
            files.put(MODEL, out -> ModelJson.write(models, new BufferedWriter(new OutputStreamWriter(out, UTF_8))));
        }
        report.ifPresent(drawn -> {
            files.put(CHART, out -> out.write(drawn.chart()));
            files.put(PAGE, out -> out.write(drawn.html().getBytes(UTF_8)));
        });
        folder.write(List.of(tables, files), report.isPresent() ? List.of() : List.of(CHART, PAGE), execution);
    }
}
