package org.unmask.cli.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.unmask.table.CellWords;
import org.unmask.table.Table;

/** Writes a table as UTF-8 CSV, with numbers that read back to the same double and names that stay text. */
public final class CsvOutput {
    private static final double LARGEST_WHOLE = 1e15;

    /** Quotes what a reader might take for a missing value, or a spreadsheet in another locale might split. */
    private static final QuoteStrategy QUOTING = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String text) {
            return text.indexOf(';') >= 0
                    || text.indexOf('\t') >= 0
                    || CellWords.mayMeanMissing(text.charAt(0)) && CellWords.meansMissing(text);
        }
    };

    private CsvOutput() {}

    public static void write(Table table, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QUOTING)
                .build(out);
        csv.writeRecord(
                table.columns().stream().map(column -> text(column.name())).toList());
        String[] texts = new String[table.columns().size()];
        table.forEachRow(row -> {
            for (int i = 0; i < texts.length; i++) {
                texts[i] = text(row.cell(i));
            }
            csv.writeRecord(texts);
        });
        csv.flush();
    }

    private static String text(Object cell) {
        if (cell == null) {
            return null;
        }
        if (cell instanceof Double number) {
            boolean whole = number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE;
            return whole ? Long.toString(number.longValue()) : number.toString();
        }
        if (cell instanceof List<?> names) {
            return text(names.stream().map(Object::toString).collect(Collectors.joining("|")));
        }
        return cell instanceof String name ? CellText.escape(name) : cell.toString();
    }
}
