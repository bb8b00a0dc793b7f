package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unmask.testing.CommandRun;

/** The command line's tables, as the reference that KNIME's are held to. A table is its header and rows, as text. */
public final class CommandTables {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

    private CommandTables() {}

    /** Runs a command, given as words separated by spaces, and returns the folder that it wrote. */
    public static Path run(String command, Path out) {
        CommandRun run = CommandRun.of(
                Stream.concat(Stream.of(command.strip().split(" +")), Stream.of("--no-report", "--out", out))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    public static List<List<String>> read(Path file) throws IOException {
        try (CsvReader<CsvRecord> csv =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            return csv.stream().map(CsvRecord::getFields).toList();
        }
    }

    /** Numbers must agree to the last bit, however they are spelled. */
    public static void assertSame(List<List<String>> actual, Path expected) throws IOException {
        assertSame(actual, expected, UnaryOperator.identity());
    }

    /** The same for a table with messages, which must agree once the command's are worded for the node. */
    public static void assertSame(List<List<String>> actual, Path expected, UnaryOperator<String> wording)
            throws IOException {
        List<List<String>> rows = read(expected);
        assertThat(actual.size()).as("rows of %s", expected.getFileName()).isEqualTo(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertThat(values(actual.get(i)))
                    .as("line %d of %s", i + 1, expected.getFileName())
                    .isEqualTo(values(rows.get(i).stream().map(wording).toList()));
        }
    }

    private static List<Object> values(List<String> row) {
        return row.stream().map(CommandTables::value).toList();
    }

    /** KNIME's CSV Writer gives 1 and 0 for true and false. */
    private static Object value(String cell) {
        String number = Map.of("true", "1", "false", "0").getOrDefault(cell, cell);
        return NUMBER.matcher(number).matches() ? Double.valueOf(number) : cell;
    }
}
