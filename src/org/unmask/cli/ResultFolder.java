package org.unmask.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.unmask.analysis.result.Result;
import org.unmask.analysis.table.Column;
import org.unmask.analysis.table.OutputTable;

/** Writes a result's files. */
final class ResultFolder {
    private ResultFolder() {}

    static void write(Result result, Path folder, boolean withReport) {
        try {
            Files.createDirectories(folder);
            for (OutputTable table : result.tables()) {
                try (CsvWriter csv = CsvWriter.builder().build(folder.resolve(table.name() + ".csv"))) {
                    csv.writeRecord(table.columns().stream().map(Column::name).toList());
                    table.forEachRow(row ->
                            csv.writeRecord(IntStream.range(0, table.columns().size())
                                    .mapToObj(i -> Objects.toString(row.cell(i), ""))
                                    .toList()));
                }
            }
        } catch (IOException fault) {
            throw new UncheckedIOException("Cannot write to " + folder + ".", fault);
        }
    }
}
