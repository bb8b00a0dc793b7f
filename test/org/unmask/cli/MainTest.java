package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.testing.CommandRun;

class MainTest {
    private static final String VALVE_SEATS = "examples/valve-seats.csv";

    @Test
    void theMainJobWritesTablesModelAndReport(@TempDir Path out) {
        CommandRun run = CommandRun.of("srp", VALVE_SEATS, "--sockets", 16, "--out", out);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("By the fit, one part in ten fails by age 799.3");
        for (String file : "parameters.csv reliability.csv summary.csv model.json chart.png report.html".split(" ")) {
            assertThat(out.resolve(file)).isNotEmptyFile();
        }
    }

    @Test
    void everyCommandIsListedAndHasHelp() {
        String overview = CommandRun.of("--help").out();
        for (String command : "srp masked equivalent bathtub simulate select warranty forecast".split(" ")) {
            assertThat(overview).contains("  " + command + " ");
            assertThat(CommandRun.of(command, "--help").out()).startsWith("Usage: unmask " + command);
            assertThat(CommandRun.of(command, "--version").out()).startsWith("Unmask ");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --threads 1                         | Set the number of sockets (--sockets)
                    --sockets 0                         | 0 is not valid for the number of sockets
                    --sockets many                      | is not valid for the number of sockets (--sockets)
                    --sockets 16 --distribution normal  | one of exponential, weibull
                    --sockets 16 --confidence 95        | between 0 and 1
                    --sockets 16 --interval exact       | one of wald, profile
                    --sockets 16 --at soon              | "soon" is not valid for the ages
                    --sockets 16 --time-column km       | The chosen column "km" is not in the table
                    --sockets 16 --colour red           | See 'unmask srp --help'
                    """)
    void badUsageEndsWithStatusTwoAndOneMessage(String options, String message) {
        CommandRun run = CommandRun.of((Object[]) ("srp " + VALVE_SEATS + " " + options).split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }

    /** As a script gives it whose variable is not set. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--end",
                "--threads",
                "--seed",
                "--encoding",
                "--delimiter",
                "--decimal",
                "--header-line",
                "--prior"
            })
    void anEmptyValueIsRefused(String flag) {
        CommandRun run = CommandRun.of("srp", VALVE_SEATS, "--sockets", 16, flag, "");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("\"\" is not valid for ").contains("(" + flag + ")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"seal, big", "two\nlines", "--odd"})
    void aRepeatableOptionTakesEachValueWhole(String part, @TempDir Path folder) throws IOException {
        Path units = Files.writeString(folder.resolve("units.csv"), "system,in_service\na,2025-01-01\n");
        Path claims = Files.writeString(
                folder.resolve("claims.csv"), "system,date,part\na,2025-01-11,pump\na,2025-01-21,\"" + part + "\"\n");
        Object[] command = {
            "warranty",
            "--units=" + units,
            "--claims=" + claims,
            "--as-of=2026-01-01",
            "--part",
            part,
            "--out=" + folder,
            "--no-report"
        };
        assertThat(CommandRun.of(command).status()).isZero();
        assertThat(folder.resolve("history.csv"))
                .content()
                .contains("a,20,failure")
                .doesNotContain("a,10,");
    }

    @Test
    void aSwitchThatIsSetToFalseKeepsItsDefault() {
        String file = "examples/guo-2013.csv";
        assertThat(CommandRun.of("masked", file, "--interval=wald", "--common-shape=false"))
                .isEqualTo(CommandRun.of("masked", file, "--interval=wald"))
                .isNotEqualTo(CommandRun.of("masked", file, "--interval=wald", "--common-shape"));
    }

    @Test
    void theModelRecordsWhatWasSaidOfTheFile(@TempDir Path out) {
        CommandRun.of("srp", VALVE_SEATS, "--sockets=16", "--encoding=UTF-8", "--no-report", "--out", out);
        assertThat(AnalysisCommand.readModels(out).get(0).provenance().settings())
                .containsEntry("encoding", "UTF-8")
                .doesNotContainKey("delimiter");
    }

    @Test
    void anEmptyDistributionOfAComponentIsRefused() {
        CommandRun run = CommandRun.of("masked", "examples/guo-2013.csv", "--component-distribution", "");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("\"\" is not valid for ").contains("(--component-distribution)");
    }

    @Test
    void anEmptyPartIsIgnored() {
        String command =
                "warranty --units examples/warranty-units.csv --claims examples/warranty-claims.csv --as-of 2026-06-30";
        CommandRun run = CommandRun.of((Object[]) (command + " --part ").split(" ", -1));
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .isEqualTo(CommandRun.of((Object[]) command.split(" ")).out());
    }
}
