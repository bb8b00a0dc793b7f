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
import java.util.Optional;
import org.unmask.cli.csv.CsvOutput;
import org.unmask.cli.csv.OutputFolder;
import org.unmask.cli.csv.TextFile;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.message.InputException;
import org.unmask.report.Report;
import org.unmask.table.OutputTable;
import org.unmask.task.Result;
import org.unmask.task.storage.ModelJson;

/** The files of a result: one CSV file for each table, the model, the chart and the report. */
final class ResultFiles {
    private static final String MODEL = "model.json";
    private static final String CHART = "chart.png";
    private static final String PAGE = "report.html";

    private ResultFiles() {}

    /** Reads the models that a fit wrote. The path is that of their file, or of the folder that holds it. */
    static List<FittedModel<?>> readModels(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(MODEL) : path;
        try (Reader reader = TextFile.open(file)) {
            return ModelJson.read(reader);
        } catch (IOException fault) {
            throw new InputException(
                    "Cannot read the model " + file + ".", "Check the file's name (--model) and its permissions.");
        }
    }

    static void write(Result result, Optional<Report> report, OutputFolder folder, Execution execution) {
        // Tables may read the same input again, so they are written in turn.
        Map<String, OutputFolder.FileContent> tables = new LinkedHashMap<>();
        for (OutputTable table : result.tables()) {
            tables.put(table.name() + ".csv", out -> CsvOutput.write(table, out));
        }
        Map<String, OutputFolder.FileContent> files = new LinkedHashMap<>();
        if (!result.models().isEmpty()) {
            files.put(
                    MODEL,
                    out -> ModelJson.write(result.models(), new BufferedWriter(new OutputStreamWriter(out, UTF_8))));
        }
        report.ifPresent(drawn -> {
            files.put(CHART, out -> out.write(drawn.chart()));
            files.put(PAGE, out -> out.write(drawn.html().getBytes(UTF_8)));
        });
        folder.write(List.of(tables, files), report.isPresent() ? List.of() : List.of(CHART, PAGE), execution);
    }
}
