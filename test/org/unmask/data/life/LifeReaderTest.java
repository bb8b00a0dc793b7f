package org.unmask.data.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.CovariateColumn;
import org.unmask.table.OutputTable;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.testing.Tables;

class LifeReaderTest {
    private static LifeTable read(Table table, LifeSettings settings) {
        return LifeReader.read(table, LifeLayout.of(table, LifeRoles.ALL, settings), Execution.SERIAL)
                .get(0)
                .data();
    }

    /** Slashes end the lines. */
    private static LifeTable read(String csv, LifeSettings settings) {
        return read(Tables.of(csv.replace('/', '\n')), settings);
    }

    private static LifeTable read(String csv) {
        return read(csv, LifeSettings.of(Settings.DEFAULTS, LifeRoles.ALL));
    }

    private static List<String> rows(LifeTable table) {
        LifeData data = table.data();
        return IntStream.range(0, data.size())
                .mapToObj(row -> "%d %s %s-%s-%s %s"
                        .formatted(
                                data.count(row),
                                data.status(row),
                                (int) data.entry(row),
                                (int) data.lastOk(row),
                                (int) data.time(row),
                                Arrays.stream(data.candidates(row))
                                        .mapToObj(data.components()::get)
                                        .toList()))
                .toList();
    }

    @Test
    void sortsAndMergesRowsAndRemembersWhereFailuresCameFrom() {
        LifeTable table = read("system,time,status,candidates,count,entry,last_ok/"
                + "A,9,survived,,5,2,/B,7,failed,seal|pump,1,,/,7,failed,,2,,/"
                + "D,7,failed-before,pump,1,3,1/E,4,failed-before,seal,1,,4/F,1,failed,valve,0,,");

        assertThat(rows(table))
                .containsExactly(
                        "1 FAILED 0-4-4 [seal]",
                        "1 FAILED_BEFORE 3-3-7 [pump]",
                        "1 FAILED 0-7-7 [pump, seal]",
                        "2 FAILED 0-7-7 [pump, seal, valve]",
                        "5 SURVIVED 2-9-9 []");
        FailureRows failures = table.failureRows();
        assertThat(IntStream.range(0, failures.size()).mapToObj(i -> failures.system(i) + failures.dataRow(i)))
                .containsExactly("B2", "33", "D1", "E0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1|3", "3 | 1", "{1, 3}", "[1,3]", "['1', '3']", "1; 3", "1 3", "(1.0, 3.0)", "1|3|1|"})
    void readsEverySpellingOfCandidates(String cell) {
        assertThat(rows(read("time,candidates/5,\"" + cell + "\"/6,2"))).startsWith("1 FAILED 0-5-5 [1, 3]");
    }

    @Test
    void keepsSpacesAndCommasWithinNames() {
        assertThat(NameList.parse("oil  pump; seal, front")).containsExactly("oil pump", "seal, front");
    }

    @Test
    void readsListsOfCandidates() {
        var spec = TableSpec.of("input").number("time").and(Column.Type.LIST, "candidates");
        var table = new OutputTable(spec, sink -> sink.add(5.0, List.of("b, c", " a")));

        assertThat(read(table, LifeSettings.of(Settings.DEFAULTS, LifeRoles.ALL))
                        .data()
                        .components())
                .containsExactly("a", "b, c");
    }

    @ParameterizedTest
    @CsvSource({
        "1, FAILED",
        "TRUE, FAILED",
        "F, FAILED",
        "0, SURVIVED",
        "false, SURVIVED",
        "S, SURVIVED",
        "Censored, SURVIVED",
        "suspended, SURVIVED",
        "2, FAILED_BEFORE",
        "Failed before, FAILED_BEFORE"
    })
    void readsEverySpellingOfStatus(String word, String status) {
        assertThat(read("time,status/5," + word).data().status(0)).hasToString(status);
    }

    @Test
    void ownStatusWordsComeFirst() {
        var settings = new LifeSettings(
                ColumnChoices.BY_NAME,
                LifeSettings.STATUS_WORDS.parse("1=survived, In use=survived; -1=failed"),
                List.of(),
                List.of());

        assertThat(read("time,status/1,1/2,IN-USE/3,-1", settings).data().failures())
                .isEqualTo(1);
    }

    @Test
    void findsOrIsToldOneColumnForEachComponent() {
        String csv = "time,status,pump,seal,valve,export/1,F,0,1,0,1/2,F,true,FALSE,,0/3,S,0,0,0,1";
        var chosen = new LifeSettings(ColumnChoices.BY_NAME, Map.of(), List.of(), List.of("Pump", "seal", "valve"));

        assertThat(rows(read(csv)))
                .containsExactly("1 FAILED 0-1-1 [seal]", "1 FAILED 0-2-2 [pump]", "1 SURVIVED 0-3-3 []")
                .isEqualTo(rows(read(csv, chosen)));
        assertThat(read(csv).data().components()).containsExactly("pump", "seal", "valve");
    }

    @Test
    void letterCaseDoesNotMakeAnotherComponent() {
        String csv = "time,candidates/1,pump/2,Pump/3,Pump/4,unknown";

        assertThat(read(csv).data().components()).containsExactly("Pump");
        assertThat(read(csv).notes()).hasSize(2);
        assertThat(read("time,candidates/1,Pump/2,pump").data().components()).containsExactly("pump");
        assertThat(read(
                                csv,
                                LifeSettings.of(
                                        Settings.DEFAULTS.with(LifeSettings.COMPONENTS, "PUMP, fan"), LifeRoles.ALL))
                        .data()
                        .components())
                .containsExactly("fan", "PUMP");
    }

    @Test
    void aTeardownLeavesOneCandidateAndKeepsThoseThatWereListed() {
        LifeData data =
                read("time,candidates,cause/5,a|b,/5,a|b,b/5,b,/5,a|b,B/7,,a").data();

        assertThat(IntStream.range(0, data.size())
                        .mapToObj(row -> data.count(row)
                                + Arrays.toString(data.listed(row))
                                + Arrays.toString(data.candidates(row))))
                .containsExactly("1[0, 1][0, 1]", "1[1][1]", "2[0, 1][1]", "1[0, 1][0]");
        assertThat(data.teardowns()).isEqualTo(3);
        assertThatThrownBy(() -> read("time,candidates,cause/5,a|b,c"))
                .hasMessageStartingWith("Row 1, column \"cause\": the system has the cause \"c\", which is not one");
    }

    @Test
    void rowsThatDifferInACovariateStayApartInWhateverOrderTheyCome() {
        var either = CovariateColumn.Holds.EITHER;
        var settings = LifeSettings.of(Settings.DEFAULTS, LifeRoles.ALL)
                .withCovariates(List.of(new CovariateColumn("x", either, -9), new CovariateColumn("plant", either)));
        List<String> rows = new ArrayList<>(List.of("5,-2,B", "5,1,B", "5,1,A", "5,-3,B", "5,1,B", "2,0,C"));
        for (int seed = 0; seed < 5; seed++) {
            Collections.shuffle(rows, new Random(seed));
            LifeData data =
                    read("time,x,plant/" + String.join("/", rows), settings).data();

            assertThat(IntStream.range(0, data.size())
                            .mapToObj(row ->
                                    data.count(row) + " " + data.covariates().row(row)))
                    .containsExactly(
                            "1 x=0, plant=C", "1 x=-3, plant=B", "1 x=-2, plant=B", "1 x=1, plant=A", "2 x=1, plant=B");
        }
        assertThatThrownBy(() -> read("time,x,plant/1,2,A/1,,A", settings))
                .hasMessageStartingWith("Row 2, column \"x\": the cell is empty");
        assertThatThrownBy(() -> read("time,x,plant/1,2,A/1,3,A/1,hot,A", settings))
                .hasMessageStartingWith("Row 3, column \"x\": \"hot\" is not a number");
        assertThatThrownBy(() -> read("time,x,plant/1,-9,A", settings)).hasMessageContaining("-9 is not above -9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            time/1/-3                                > Row 2, column "time": -3 is negative
            time,status/1,broken                     > Row 1, column "status": "broken" is not a known status
            time,status/1,/2,F                       > Row 1, column "status": the cell is empty
            system,time,entry/X7,4,5                 > Row 1, column "entry": system "X7" enters observation at 5
            time,status,last_ok/4,2,5                > Row 1, column "last_ok": the system was last seen working at 5
            time,count/4,1.5                         > Row 1, column "count": 1.5 is not a whole number
            time,candidates/4,a|(System)             > Row 1, column "candidates": "(System)" stands for the whole
            """)
    void namesTheRowAndColumnAtFault(String csv, String message) {
        assertThatThrownBy(() -> read(csv)).isInstanceOf(InputException.class).hasMessageStartingWith(message);
    }

    @Test
    void refusesTooManyComponents() {
        String rows = IntStream.rangeClosed(1, 201).mapToObj(i -> "/1," + i).collect(Collectors.joining());

        assertThatThrownBy(() -> read("time,candidates" + rows)).hasMessageContainingAll("Row 201", "200 components");
    }
}
