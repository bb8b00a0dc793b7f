package org.unmask.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.testing.SimulatedDatabase;
import org.unmask.testing.WarrantyExport;

/** The example workflows run in KNIME's batch executor, where a flow variable overrides a setting. */
@NeedsKnime
class ExampleWorkflowsIT {
    private static final Path EXAMPLES = Path.of("examples", "workflows");
    private static final String LEVEL = "confidence,0.8,double";

    @TempDir
    Path folder;

    static Stream<Arguments> examples() {
        return Stream.of(
                Arguments.of("srp-fit", LEVEL, "srp DATA/valve-seats.csv --sockets 16 --confidence 0.8"),
                Arguments.of("masked-series-fit", LEVEL, "masked DATA/guo-2013.csv --confidence 0.8"),
                Arguments.of("equivalent-failure-em", LEVEL, "equivalent DATA/tan-2007.csv --confidence 0.8"),
                Arguments.of("bathtub-em", LEVEL, "bathtub DATA/sim-bathtub.csv --confidence 0.8"),
                Arguments.of("model-selector", LEVEL, "select srp DATA/valve-seats.csv --sockets 16 --confidence 0.8"),
                Arguments.of(
                        "simulator",
                        "seed,7,int",
                        "simulate masked --component pump=weibull(1.26,994) --component"
                                + " seal=weibull(1.16,909) --systems 500 --masking 0.3"
                                + " --censor-quantile 0.8 --seed 7"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void writesTheTablesOfItsCommand(String name, String variable, String command) throws Exception {
        Path workflow = unpack(name);
        new Knime(folder)
                .batch(workflow, List.of("-workflow.variable=" + variable))
                .assertSuccess();

        Path data = workflow.resolve("data");
        assertWritten(data, CommandTables.run(command.replace("DATA", data.toString()), folder.resolve("command")));
    }

    /** The date is a month before the saved one, so the last month's claims must be rejected. */
    @Test
    void theNightlyRunOnALargeDirtyExportEqualsTheCommands() throws Exception {
        Path workflow = unpack("nightly-warranty");
        Path data = workflow.resolve("data");
        new WarrantyExport(100_000, 1).write(data);
        new Knime(folder)
                .batch(workflow, List.of("-workflow.variable=as_of,2026-05-31,String"))
                .assertSuccess();

        Path out = folder.resolve("command");
        CommandTables.run(
                "warranty --units %s/units.csv --claims %s/claims.csv --as-of 2026-05-31 --warranty-days 730"
                        .formatted(data, data),
                out);
        CommandTables.run(
                "select masked %s/life.csv --distributions weibull,lognormal,exponential --replicates 0".formatted(out),
                out);
        CommandTables.run(
                "forecast --model %s/model.json --fleet %s/life.csv --age-limit 730 --failure-cost 250"
                        .formatted(out, out),
                out);
        assertWritten(data, out);
        assertThat(data.resolve("results").toFile().list())
                .containsExactlyInAnyOrder("rejected.csv", "ranking.csv", "forecast.csv", "cumulative.csv");
    }

    @Test
    void theNightlyClaimsForecastOfASoundFleetEqualsTheCommandAndWarnsOfNothing() throws Exception {
        Path workflow = unpack("nightly-claims");
        Path data = workflow.resolve("data");
        SimulatedDatabase database = SimulatedDatabase.ordinary(1000);
        database.asOf = LocalDate.of(2026, 3, 17);
        database.draw(1).write(data);

        Knime.Exit run = new Knime(folder).batch(workflow, List.of("-workflow.variable=as_of,2026-03-17,String"));

        run.assertSuccess();
        assertThat(run.log().lines()).noneMatch(line -> line.contains("WARN") && line.contains("Claims Forecast"));
        assertWritten(
                data,
                CommandTables.run(
                        "claims --units %s/units.csv --claims %s/claims.csv --as-of 2026-03-17 --warranty-days 1096"
                                .formatted(data, data),
                        folder.resolve("command")));
    }

    private static void assertWritten(Path data, Path expected) throws IOException {
        List<Path> written = Javac.files(data.resolve("results"), ".csv");
        assertThat(written).isNotEmpty();
        for (Path file : written) {
            assertThat(CommandTables.read(file)).hasSizeGreaterThan(1);
            CommandTables.assertSame(CommandTables.read(file), expected.resolve(file.getFileName()));
        }
    }

    private Path unpack(String name) throws IOException {
        return Archives.unpack(EXAMPLES.resolve(name + ".knwf"), folder);
    }
}
