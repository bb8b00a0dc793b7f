package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.testing.CommandRun;

class MainTest {
    private static final String VALVE_SEATS = "examples/valve-seats.csv";

    @Test
    void theMainJobWritesTablesModelAndReport(@TempDir Path out) {
        CommandRun run = CommandRun.of("srp", VALVE_SEATS, "--sockets", 16, "--out", out);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("One part in ten fails by age 799.3");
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
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --threads 1                         | Set the number of sockets (--sockets)
                    --sockets 0                         | 0 is not valid for the number of sockets
                    --sockets many                      | is not valid for the number of sockets (--sockets)
                    --sockets 16 --distribution normal  | one of exponential, weibull
                    --sockets 16 --confidence 95        | between 0 and 1
                    --sockets 16 --interval bca         | wald or profile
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
}
