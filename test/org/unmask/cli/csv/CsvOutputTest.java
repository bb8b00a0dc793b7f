package org.unmask.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;

class CsvOutputTest {
    @TempDir
    private Path folder;

    @Test
    void namesStayTextInASpreadsheet() throws IOException {
        assertThat(Files.readString(write(List.of("=A1", "@x", "-2+3", "-3", -1.5, 2.0, Double.NaN, "a;=1", true))))
                .isEqualTo("value,one\n'=A1,1\n'@x,1\n'-2+3,1\n-3,1\n-1.5,1\n2,1\n,1\n\"a;=1\",1\ntrue,1\n");
    }

    @Test
    void namesReadBackTheSame() throws IOException {
        List<String> names = List.of(
                "=A1", "'=A1", "''+x", "'a", "'", "-", "NA", "null", "<b>", "a\"b", "\"a\"", "a,b", "a\nb", "泵");
        List<Object> back = new ArrayList<>();
        CsvTable.open(write(names), CsvFormat.of(Settings.DEFAULTS), note -> {})
                .forEachRow(row -> back.add(row.isMissing(0) ? null : row.cell(0)));
        assertThat(back).isEqualTo(names);
    }

    @Test
    void numbersReadBackTheSame() throws IOException {
        var random = new SplittableRandom(2);
        List<Double> numbers = new ArrayList<>(List.of(1.185, 1e15, 1e300, Double.MIN_VALUE, 123456789012.0));
        for (int i = 0; i < 5000; i++) {
            numbers.add(random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)));
        }
        List<Double> back = new ArrayList<>();
        CsvTable.open(write(numbers), CsvFormat.of(Settings.DEFAULTS), note -> {})
                .forEachRow(row -> back.add(row.real(0)));
        assertThat(back).isEqualTo(numbers);
    }

    private Path write(List<?> values) throws IOException {
        var table = new OutputTable(
                TableSpec.of("values").text("value").integer("one"),
                sink -> values.forEach(value -> sink.add(value, 1)));
        Path file = folder.resolve("values.csv");
        try (OutputStream out = Files.newOutputStream(file)) {
            CsvOutput.write(table, out);
        }
        return file;
    }
}
