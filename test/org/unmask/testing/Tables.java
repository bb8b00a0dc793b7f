package org.unmask.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.unmask.cli.csv.CsvOutput;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;

/** Tables for tests, and ways to look into results. */
public final class Tables {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private Tables() {}

    /** A table from clean CSV text; cells that look like numbers are numbers. */
    public static Table of(String csv) {
        List<CsvRecord> records = CsvReader.builder().ofCsvRecord(csv).stream().toList();
        List<Column> columns = records.get(0).getFields().stream()
                .map(name -> new Column(name, Column.Type.UNTYPED))
                .toList();
        List<Object[]> rows = records.stream()
                .skip(1)
                .map(record -> record.getFields().stream().map(Tables::cell).toArray())
                .toList();
        return new OutputTable(new TableSpec("input", columns), Rows.of(rows));
    }

    private static Object cell(String text) {
        return text.isEmpty() ? null : NUMBER.matcher(text).matches() ? Double.valueOf(text) : text;
    }

    /** The path of a data set. One that may not be redistributed lies beside the project, or the test is skipped. */
    public static Path path(String name) {
        Path example = Path.of("examples", name);
        Path outside = Path.of("..", "shared", "data", name);
        assumeTrue(Files.exists(example) || Files.exists(outside), name + " is not redistributed with the project");
        return Files.exists(example) ? example : outside;
    }

    public static Table dataSet(String name) {
        return read(path(name));
    }

    public static Table read(Path file) {
        try {
            return of(Files.readString(file));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Writes each table to a CSV file of its name. */
    public static void write(Path folder, OutputTable... tables) throws IOException {
        for (OutputTable table : tables) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(table.name() + ".csv"))) {
                CsvOutput.write(table, out);
            }
        }
    }

    /** A row's cells by column name. */
    public record Cells(Map<String, Object> byColumn) {
        /** NaN if the cell is missing. */
        public double number(String column) {
            return get(column) == null ? Double.NaN : ((Number) get(column)).doubleValue();
        }

        /** Empty if the cell is missing. */
        public String text(String column) {
            return get(column) == null ? "" : get(column).toString();
        }

        public Object get(String column) {
            if (!byColumn.containsKey(column)) {
                throw new IllegalArgumentException("There is no column " + column);
            }
            return byColumn.get(column);
        }
    }

    public static List<Cells> rows(Table table) {
        List<Cells> rows = new ArrayList<>();
        table.forEachRow(row -> {
            Map<String, Object> cells = new LinkedHashMap<>();
            for (int i = 0; i < table.columns().size(); i++) {
                cells.put(table.columns().get(i).name(), row.cell(i));
            }
            rows.add(new Cells(cells));
        });
        return rows;
    }

    public static Cells parameter(Result result, String component, String parameter) {
        return rows(result.table("parameters")).stream()
                .filter(row -> row.text("component").equals(component)
                        && row.text("parameter").equals(parameter))
                .findFirst()
                .orElseThrow();
    }

    public static Cells summary(Result result) {
        return rows(result.table("summary")).get(0);
    }
}
