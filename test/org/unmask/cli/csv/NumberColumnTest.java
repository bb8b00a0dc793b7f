package org.unmask.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

class NumberColumnTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "comma     @ 1.185/2.000            @ 1.185/2",
                "comma     @ 1,234/987              @ 1234/987",
                "comma     @ 1,234/1,234.5/1,23,456 @ 1234/1234.5/123456",
                "comma     @ 1,185/0,052            @ 1.185/0.052",
                "semicolon @ 1,185/2                @ 1.185/2",
                "semicolon @ 1.185/0.052            @ 1.185/0.052",
                "semicolon @ 1.185/2500             @ 1.185/2500",
                "semicolon @ 1.234/1.234,5          @ 1234/1234.5",
                "semicolon @ 1.234/1.234.567        @ 1234/1234567",
                "semicolon @ 1\u00a0234,5/12 345    @ 1234.5/12345",
                "semicolon @ 1'234.5                @ 1234.5",
                "tab       @ 1,5E+3/-2,5/\u22123    @ 1500/-2.5/-3",
                "comma     @ 4503599627370496.5/4503599627370497.5 @ 4503599627370496/4503599627370498",
                "comma     @ .5/5./+1e-3/\uff11\uff12 @ 0.5/5/0.001/12"
            })
    void readsNumbersAsTheirColumnWritesThem(String delimiter, String cells, String expected) throws IOException {
        assertThat(read(delimiter, null, cells))
                .isEqualTo(
                        Arrays.stream(expected.split("/")).map(Double::valueOf).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1d", "0x10", "Infinity", "1.2.3", "12,34,5", "1 2", "e5", "1-2", "(5)", "5-", "ca. 5", "+"})
    void readsNoNumberFromWhatIsNone(String cell) throws IOException {
        assertThat(read("comma", null, cell).get(0)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {"semicolon @ 1.234/987", "tab @ 1.234/987", "tab @ 1,234/987"})
    void asksForTheMarkWhereNothingShowsIt(String delimiter, String cells) throws IOException {
        assertThatThrownBy(() -> read(delimiter, null, cells)).hasMessageContainingAll("Row 1", "1234", "--decimal");
        assertThat(List.of(
                        read(delimiter, "point", cells).get(0),
                        read(delimiter, "comma", cells).get(0)))
                .containsExactlyInAnyOrder(1.234, 1234.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5/2,5", "2,5/1.5", "1.185/2,5/0.052", "1.185/0.052/2,5"})
    void refusesAColumnThatMixesMarks(String cells) {
        assertThatThrownBy(() -> read("comma", null, cells)).hasMessageContaining("another decimal mark");
    }

    @Test
    void roundsAsTheJdkDoes() throws IOException {
        var random = new SplittableRandom(1);
        List<String> cells = Stream.generate(() -> BigDecimal.valueOf(
                                random.nextLong(Long.MAX_VALUE >> random.nextInt(60)), random.nextInt(18))
                        .toPlainString())
                .limit(20_000)
                .toList();
        assertThat(read("comma", null, String.join("/", cells)))
                .isEqualTo(cells.stream().map(Double::valueOf).toList());
    }

    private List<Double> read(String delimiter, String mark, String cells) throws IOException {
        String text = Arrays.stream(cells.split("/")).collect(Collectors.joining("\"\n\"", "time\n\"", "\"\n"));
        Path file = Files.writeString(folder.resolve("numbers.csv"), text);
        List<Double> numbers = new ArrayList<>();
        Map<Setting<?>, String> entries = new HashMap<>();
        entries.put(CsvFormat.DELIMITER, delimiter);
        entries.put(CsvFormat.DECIMAL_MARK, mark);
        Settings settings = Settings.read(CsvFormat.SETTINGS, setting -> Optional.ofNullable(entries.get(setting)));
        CsvTable.open(file, CsvFormat.of(settings), note -> {}).forEachRow(row -> numbers.add(row.real(0)));
        return numbers;
    }
}
