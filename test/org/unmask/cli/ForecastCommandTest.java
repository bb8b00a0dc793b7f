package org.unmask.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;

class ForecastCommandTest {
    private static final Path FLEET = Tables.path("valve-seats.csv");

    @Test
    void aFitsModelAndTableGiveAForecast(@TempDir Path folder) {
        CommandRun.of("srp", FLEET, "--sockets", 16, "--distribution", "exponential", "--no-report", "--out", folder);
        Path out = folder.resolve("outlook");
        CommandRun run = CommandRun.of(
                "forecast",
                "--model",
                folder.resolve("model.json"),
                "--fleet",
                FLEET,
                "--period",
                10,
                "--periods",
                3,
                "--out",
                out);

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        double engineDays = Tables.rows(Tables.read(FLEET)).stream()
                .filter(row -> row.text("event").equals("end"))
                .mapToDouble(row -> row.number("time"))
                .sum();
        assertThat(Tables.rows(Tables.read(out.resolve("forecast.csv"))))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.number("expected"))
                        .isCloseTo(48 / engineDays * 41 * 10, withinPercentage(1e-4)));
        assertThat(out.resolve("report.html")).content().contains("Cumulative failures to come");
    }

    @Test
    void aTableInPlaceOfTheModelIsRefused() {
        CommandRun run = CommandRun.of("forecast", "--model", FLEET, "--fleet", FLEET);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("This is not a model file");
    }
}
