package org.unmask.task.warranty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Exports and fleets as users bring them, through the commands that read them. */
class ExportCasesTest {
    private static final String INPUTS = "test/org/unmask/task/warranty/inputs";
    private static final String FIT = "masked OUT/prepared/life.csv --out OUT/fit";
    private static final String FORECAST =
            "forecast --model OUT/fit/model.json --out OUT/outlook --fleet OUT/prepared/life.csv";

    @TempDir
    private Path folder;

    @Test
    void lotsCountAllTheirUnits() {
        prepare("--units IN/lots-units.csv --claims IN/lots-claims.csv --as-of 2025-09-30");
        run(FIT);
        assertThat(summary().number("systems")).isEqualTo(1500);
        assertThat(summary().number("failures")).isEqualTo(12);
    }

    @Test
    void unitsPastTheMeterLimitLeaveTheForecast() {
        prepare("--units IN/mile-units.csv --claims IN/mile-claims.csv --as-of 2025-12-31 --warranty-days 1096"
                + " --warranty-meter 36000 --usage-per-year 36525");
        run(FIT);
        assertThat(warnings(run(FORECAST))).anyMatch(warning -> warning.contains("past their cover"));
        assertThat(expected()).isZero();
    }

    @Test
    void theBiasOfUndatedUnitsReachesTheFitAndTheForecastOnce() {
        String bias = "with no date of entering service were rejected, and none of them has a claim";
        CommandRun prepared = prepare("--units IN/blank-units.csv --claims IN/slow-claims.csv --as-of 2024-12-31");
        for (CommandRun each : List.of(prepared, run(FIT), run(FORECAST))) {
            assertThat(warnings(each))
                    .filteredOn(warning -> warning.contains(bias))
                    .hasSize(1);
        }
    }

    @Test
    void warningsAlsoPassThroughTheSelectorAndAHistory() {
        prepare("--units IN/blank-units.csv --claims IN/slow-claims.csv --as-of 2024-12-31");
        List<CommandRun> runs = List.of(
                run("select masked OUT/prepared/life.csv --distributions exponential --replicates 0"),
                run("bathtub OUT/prepared/history.csv --model power-law --interval wald --out OUT/fit"),
                run("forecast --model OUT/fit/model.json --fleet OUT/prepared/history.csv"));
        assertThat(runs).allMatch(run -> run.out().contains("no date of entering service"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            --units IN/badlot-units.csv --claims IN/badlot-claims.csv --as-of 2025-08-31 @ entered service in 2025-05
            --nevada IN/nevada-warranty-limit.csv @ Claims stop at an age of 3 months
            --nevada IN/nevada-late-as-of.csv --as-of 2025-12-31 @ Returns stop with 2025-07
            """)
    void warnsOfWhatWouldMisleadAFit(String input, String expected) {
        assertThat(warnings(prepare(input))).anyMatch(warning -> warning.contains(expected));
    }

    @Test
    void theLastShipmentIsForecast() {
        prepare("--nevada IN/nevada-last-month.csv --age-unit months");
        run(FIT);
        run(FORECAST + " --period 1 --periods 1");
        assertThat(expected()).isCloseTo(40, within(2.0));
    }

    @Test
    void aChartIsReadByWhatItsColumnsHold() {
        prepare("--nevada IN/nevada-sold.csv --age-unit months");
        run(FIT);
        assertThat(summary().number("systems")).isEqualTo(7800);
    }

    @Test
    void monthsWithoutAYearAreRefused() {
        CommandRun run = attempt("warranty --nevada IN/nevada-month-names.csv");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("\"March\" has no year");
    }

    @Test
    void aFleetsCountIsFoundUnderAnyName() {
        run("masked IN/reference.csv --out OUT/fit");
        run("forecast --model OUT/fit/model.json --out OUT/outlook --fleet IN/fleet-count-unseen.csv");
        assertThat(expected()).isCloseTo(54.91, within(0.1));
    }

    @Test
    void theFittedTableIsReadAsTheFitReadIt() {
        run("masked IN/own-words.csv --time-column Laufzeit --status-column Ergebnis"
                + " --status-words kaputt=failed,heil=survived --out OUT/fit");
        for (String options : List.of("", " --time-column Laufzeit")) {
            run("forecast --model OUT/fit/model.json --out OUT/outlook --fleet IN/own-words.csv" + options);
            assertThat(expected()).isCloseTo(3.5452, within(0.02));
        }
    }

    @Test
    void theLetterOfAPeriodIsNotIgnoredInSilence() {
        run("masked IN/reference.csv --out OUT/fit");
        assertThat(warnings(run("forecast --model OUT/fit/model.json --fleet IN/reference.csv --period 30d")))
                .anyMatch(warning -> warning.contains("\"30d\""));
    }

    private CommandRun prepare(String options) {
        return run("warranty --out OUT/prepared " + options);
    }

    private CommandRun run(String command) {
        CommandRun run = attempt(command);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private CommandRun attempt(String command) {
        return CommandRun.of(Stream.of((command + " --no-report").split(" "))
                .map(word ->
                        word.startsWith("OUT/") ? folder.resolve(word.substring(4)) : word.replace("IN/", INPUTS + "/"))
                .toArray());
    }

    private static List<String> warnings(CommandRun run) {
        return run.out().lines().filter(line -> line.startsWith("Warning")).toList();
    }

    private Cells summary() {
        return Tables.rows(Tables.read(folder.resolve("fit/summary.csv"))).get(0);
    }

    /** The total over all periods. */
    private double expected() {
        List<Cells> rows = Tables.rows(Tables.read(folder.resolve("outlook/cumulative.csv")));
        return rows.get(rows.size() - 1).number("expected");
    }
}
