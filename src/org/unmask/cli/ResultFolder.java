package org.unmask.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.unmask.cli.csv.CsvOutput;
import org.unmask.cli.csv.OutputFolder;
import org.unmask.execution.Execution;
import org.unmask.report.Report;
import org.unmask.table.OutputTable;
import org.unmask.task.Result;
import org.unmask.task.storage.ModelJson;

/** The files of a result: one CSV file for each table, the model, the chart and the report. */
final class ResultFolder {

    private static final String CHART = "chart.png";
    private static final String PAGE = "report.html";

    private final OutputFolder folder;

    /**
     * Refuses a folder that cannot be written to, so make this before the work starts.
     *
     * @param warnings told of old results that an earlier run left aside
     */
    ResultFolder(Path path, List<Path> inputs, Consumer<String> warnings) {
        folder = OutputFolder.check(path, inputs);
        folder.clearAbandoned(warnings);
    }

    void write(Result result, Optional<Report> report, Execution execution) {
        // Tables may read the same input again, so they are written in turn.
        Map<String, OutputFolder.FileContent> tables = new LinkedHashMap<>();
        for (OutputTable table : result.tables()) {
            tables.put(table.name() + ".csv", out -> CsvOutput.write(table, out));
        }
        Map<String, OutputFolder.FileContent> files = new LinkedHashMap<>();
        if (!result.models().isEmpty()) {
            files.put(
                    ModelFile.NAME,
                    out -> ModelJson.write(result.models(), new BufferedWriter(new OutputStreamWriter(out, UTF_8))));
        }
        report.ifPresent(drawn -> {
            files.put(CHART, out -> out.write(drawn.chart()));
            files.put(PAGE, out -> out.write(drawn.html().getBytes(UTF_8)));
        });
        folder.write(List.of(tables, files), report.isPresent() ? List.of() : List.of(CHART, PAGE), execution);
    }
}
