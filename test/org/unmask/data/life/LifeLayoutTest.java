package org.unmask.data.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.Group;
import org.unmask.table.OutputTable;
import org.unmask.table.Reading;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.testing.TypedFiles;

/**
 * Life tables as people and programs lay them out. A reading is written as its rows: {@code 2F560} is two failures at
 * 560, {@code 3S900} three survivors, {@code 1F400-500} a failure between two ages, and {@code @30} an entry.
 */
class LifeLayoutTest {
    @TempDir
    private Path folder;

    private static List<Group<LifeTable>> read(Table table, String options) {
        var settings = LifeSettings.of(TypedFiles.settings(options, LifeSettings.all(LifeRoles.ALL)), LifeRoles.ALL);
        return LifeReader.read(table, LifeLayout.of(table, LifeRoles.ALL, settings), Execution.SERIAL);
    }

    private static String rows(List<Group<LifeTable>> groups) {
        LifeData data = groups.get(0).data().data();
        return IntStream.range(0, data.size()).mapToObj(row -> row(data, row)).collect(Collectors.joining(" "));
    }

    private static String row(LifeData data, int row) {
        String causes = IntStream.of(data.candidates(row))
                .mapToObj(data.components()::get)
                .collect(Collectors.joining("+"));
        return data.count(row)
                + (data.status(row).isFailure() ? "F" : "S")
                + (data.lastOk(row) < data.time(row) ? Text.exact(data.lastOk(row)) + "-" : "")
                + Text.exact(data.time(row))
                + (data.entry(row) > 0 ? "@" + Text.exact(data.entry(row)) : "")
                + (causes.equals(LifeReader.ONLY_COMPONENT) ? "" : causes);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "layouts-read.txt", delimiterString = " | ", quoteCharacter = '`')
    void readsALayoutThatHasOneReadingWithoutADoubt(String table, String expected, String options) {
        var groups = read(TypedFiles.table(table, folder), options.equals("-") ? null : options);

        assertThat(rows(groups)).isEqualTo(expected);
        assertThat(Reading.of(groups).doubts()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "layouts-doubted.txt", delimiterString = " | ", quoteCharacter = '`')
    void warnsOfWhatMayHaveBeenMisread(String table, String doubt, String options) {
        var groups = read(TypedFiles.table(table, folder), options.equals("-") ? null : options);

        assertThat(Reading.of(groups).doubts()).singleElement().asString().containsPattern(doubt);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "layouts-refused.txt", delimiterString = " | ", quoteCharacter = '`')
    void asksWhereThereAreTwoReadings(String table, String question) {
        assertThatThrownBy(() -> read(TypedFiles.table(table, folder), null))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(question);
    }

    @Test
    void tellsInOneLineWhatItReadFromWhichColumns() {
        var groups = read(TypedFiles.table("Time,F/S,Qty,price / 150,F,2,9.5 / 900,S,30,8", folder), null);

        assertThat(Reading.of(groups).notes())
                .containsExactly("Read 2 failures and 30 survivors from \"Time\", \"F/S\" as status, \"Qty\" as count."
                        + " No role was played by \"price\".");
    }

    @Test
    void isNotDeceivedByALargeTableThatIsSortedByItsStatus() {
        String failures = IntStream.rangeClosed(1, 12_000)
                .mapToObj(age -> " / " + age + ",F")
                .collect(Collectors.joining());

        var groups = read(TypedFiles.table("time,x" + failures + " / 5,S", folder), null);

        assertThat(Reading.of(groups).notes().get(0)).startsWith("Read 12,000 failures and 1 survivor");
    }

    @Test
    void readsNumbersThatArriveAsTextAndLeavesOutEmptyColumnsOfAnyType() {
        var spec = TableSpec.of("input")
                .text("time", "status", "entry")
                .bool("count")
                .and(Column.Type.DATE, "last_ok");
        var table =
                new OutputTable(spec, Rows.of(List.of(new Object[] {"1.5", "failed", null, null, null}, new Object[] {
                    " 20 ", "survived", "", null, null
                })));

        assertThat(rows(read(table, null))).isEqualTo("1F1.5 1S20");
    }

    @Test
    void refusesAColumnOfTheWrongTypeOnceItHasAValue() {
        var table =
                new OutputTable(TableSpec.of("input").number("time").bool("candidates"), sink -> sink.add(1.0, true));

        assertThatThrownBy(() -> read(table, null)).hasMessageStartingWith("Column \"candidates\" holds true or false");
    }

    @Test
    void takesTheWarningsOfWarrantyDataAlongAndDoubtsNothingElse() {
        String table = "time,status,data_warnings,freq / 5,failed,One. | Two.,3 / 9,survived,,4 / 9,survived,Two.,1";

        assertThat(Reading.of(read(TypedFiles.table(table, folder), null)).doubts())
                .containsExactly("From Warranty Data: One.", "From Warranty Data: Two.");
    }
}
