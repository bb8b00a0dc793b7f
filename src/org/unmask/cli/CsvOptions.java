package org.unmask.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.unmask.analysis.table.Column;
import org.unmask.analysis.table.InputException;
import org.unmask.analysis.table.Row;
import org.unmask.analysis.table.Table;
import picocli.CommandLine.Option;

/** How CSV files are read. */
final class CsvOptions {
    @Option(names = "--delimiter", paramLabel = "CHAR", description = "The character between cells.")
    private char delimiter = ',';

    Table open(Path file) {
        List<CsvRecord> records;
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(file)) {
            records = reader.stream().toList();
        } catch (IOException fault) {
            throw new InputException("Cannot read " + file + ".", "Check the file's name and permissions.");
        }
        return new Table() {
            @Override
            public List<Column> columns() {
                return records.get(0).getFields().stream()
                        .map(name -> new Column(name, Column.Type.UNTYPED))
                        .toList();
            }

            @Override
            public void forEachRow(java.util.function.Consumer<Row> action) {
                for (int i = 1; i < records.size(); i++) {
                    action.accept(new CsvRow(i, records.get(i)));
                }
            }
        };
    }

    private record CsvRow(long number, CsvRecord record) implements Row {
        @Override
        public String origin() {
            return "line " + record.getStartingLineNumber();
        }

        @Override
        public Object cell(int column) {
            return record.getField(column).isEmpty() ? null : record.getField(column);
        }

        @Override
        public double real(int column) {
            try {
                return Double.parseDouble(record.getField(column));
            } catch (NumberFormatException notNumeric) {
                return Double.NaN;
            }
        }
    }
}
