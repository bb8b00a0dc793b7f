package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;

/** Files as engineers bring them, through the command line. The values are those of R's survreg, or closed forms. */
class LayoutCommandsTest {
    private static final Path FILES = Path.of("test", "org", "unmask", "cli", "layouts");

    @TempDir
    private Path out;

    /** In the command, the names of input files and the word OUT stand for their paths. */
    private CommandRun run(String command) {
        return CommandRun.of(Stream.of((command + " --out OUT --no-report").split(" "))
                .map(word ->
                        word.matches(".*\\.(csv|xlsx)") ? FILES.resolve(word) : word.replace("OUT", out.toString()))
                .toArray());
    }

    private double cell(String table, String where, String column) {
        return Tables.rows(Tables.read(out.resolve(table + ".csv"))).stream()
                .filter(row -> row.byColumn().containsValue(where))
                .findFirst()
                .orElseThrow()
                .number(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            masked reference.csv                                             | shape | 1.73253
            masked status-column-unseen.csv                                  | shape | 1.73253
            masked count-column-unseen.csv                                   | shape | 1.73253
            masked other-columns.csv                                         | shape | 1.73253
            masked censored-flag-inverted.csv                                | shape | 1.73253
            masked censored-flag-inverted.csv --status-column censored       | shape | 1.73253
            masked status-one-two.csv --status-words 1=survived,2=failed     | shape | 1.73253
            masked state-columns.csv                                         | shape | 0.9581
            masked censor-flag.csv --status-words 0=failed,1=survived        | shape | 0.9581
            masked failed-suspended-counts.csv                               | shape | 0.9581
            masked plus-signs.csv                                            | shape | 0.9581
            masked workbook.xlsx                                             | shape | 0.9581
            masked state-intervals.csv                                       | shape | 0.8415
            masked left-right.csv                                            | shape | 0.8415
            masked left-equal-bounds.csv                                     | shape | 0.76709
            bathtub one-system-no-id.csv --model power-law --end 1000        | shape | 0.46333
            bathtub growth-intervals.csv --model power-law --end 1000        | shape | 0.6495
            bathtub history-event-unseen.csv --model constant --end-at-last-failure | eta0 | 200
            """)
    void givesTheRightEstimate(String command, String parameter, double expected) {
        CommandRun run = run(command);

        assertThat(run.out()).contains("- Read ").doesNotContain("not used");
        assertThat(cell("parameters", parameter, "estimate")).isCloseTo(expected, within(0.001));
    }

    @Test
    void aCauseCalledCensoredIsASurvivor() {
        assertThat(run("masked cause-named-censored.csv").out()).contains("8 failures and 52 survivors");
        assertThat(Tables.rows(Tables.read(out.resolve("parameters.csv"))))
                .filteredOn(row -> row.text("component").equals("seal")
                        && row.text("parameter").equals("shape"))
                .singleElement()
                .satisfies(row -> assertThat(row.number("estimate")).isCloseTo(1.4483, within(0.001)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            masked other-columns.csv | No role was played by "plant", "under warranty", "exported" and "price".
            masked euro-1252.csv     | Read 40 failures and 0 survivors
            """)
    void saysHowItReadTheTable(String command, String account) {
        assertThat(run(command).out()).contains(account).doesNotContain("leading cause");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            masked status-one-two.csv                               | R's codes
            masked entry-column-unseen.csv                          | "start" was not used
            select masked entry-column-unseen.csv --replicates 0    | "start" was not used
            equivalent own-words.csv                                | "Ergebnis" was not used
            bathtub growth-grouped.csv --model power-law --end 1000 | "since"
            """)
    void aDoubtLeadsTheWarningsAndStaysWithTheModel(String command, String doubt) throws IOException {
        assertThat(run(command).out().lines().filter(line -> line.startsWith("Warning")))
                .first()
                .asString()
                .contains(doubt);
        assertThat(Files.readString(out.resolve("model.json"))
                        .replace("\\\"", "\"")
                        .replace("\\u0027", "'"))
                .contains(doubt);
    }

    @ParameterizedTest
    @CsvSource({"masked censor-flag.csv, --status-words", "masked ditto-marks.csv, quotation mark"})
    void stopsWhereItWouldHaveToGuess(String command, String cause) {
        CommandRun run = run(command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reference.csv                                             | fleet-count-unseen.csv               | 54.91
            own-words.csv --status-words kaputt=failed,heil=survived  | own-words.csv                        | 3.5452
            status-column-unseen.csv                                  | status-column-unseen.csv             | 3.5452
            censored-flag-inverted.csv                                | censored-flag-inverted.csv           | 3.5452
            status-one-two.csv --status-words 1=survived,2=failed     | status-one-two.csv                   | 3.5452
            """)
    void aForecastReadsItsFleetAsTheFitDid(String fit, String fleet, double expected) {
        run("masked " + fit);

        assertThat(run("forecast --model OUT --fleet " + fleet).status()).isZero();
        assertThat(Tables.rows(Tables.read(out.resolve("cumulative.csv"))))
                .filteredOn(row -> row.text("component").equals("(system)") && row.number("period") == 12)
                .singleElement()
                .satisfies(row -> assertThat(row.number("expected")).isCloseTo(expected, within(0.005 * expected)));
    }
}
