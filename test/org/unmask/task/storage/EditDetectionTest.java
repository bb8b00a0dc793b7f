package org.unmask.task.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.testing.CommandRun;

class EditDetectionTest {
    @TempDir
    private Path folder;

    private static List<double[]> cloud(Function<Random, double[]> draw) {
        var random = new Random(1);
        return Stream.generate(() -> draw.apply(random)).limit(400).toList();
    }

    @Test
    void findsAnEstimateOffTheRidgeThoughWithinEachRange() {
        List<double[]> ridge = cloud(random -> {
            double z = random.nextGaussian();
            return new double[] {Math.exp(0.3 * z), 1000 * Math.exp(-2 * z + 0.05 * random.nextGaussian())};
        });
        assertThat(EditDetection.liesOutside(new double[] {1, 1000}, ridge)).isFalse();
        assertThat(EditDetection.liesOutside(new double[] {1, 2000}, ridge)).isTrue();
    }

    @Test
    void acceptsAnEstimateOnABoundThatNoDrawReaches() {
        List<double[]> rates = cloud(random -> new double[] {1e-6 * Math.pow(random.nextGaussian(), 2)});
        assertThat(EditDetection.liesOutside(new double[] {0}, rates)).isFalse();
    }

    @Test
    void findsAChangeInAParameterThatAllDrawsHoldFixed() {
        List<double[]> fixed = cloud(random -> new double[] {0, 20});
        assertThat(EditDetection.liesOutside(new double[] {0, Math.nextUp(20.0)}, fixed))
                .isFalse();
        assertThat(EditDetection.liesOutside(new double[] {1e-9, 20}, fixed)).isTrue();
        assertThat(EditDetection.liesOutside(new double[] {0, 21}, fixed)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bathtub examples/pump.csv",
                "masked examples/sarhan-2004-4.csv --distribution lfr",
                "masked examples/guo-2013.csv --common-shape --interval percentile --replicates 50",
                "masked examples/guo-2013.csv --method bayes --chains 2 --draws 20 --burn-in 30",
                "equivalent examples/tan-2007.csv"
            })
    void passesAnHonestFit(String command) throws IOException {
        fit(command);
        try (Reader text = Files.newBufferedReader(folder.resolve("model.json"))) {
            assertThat(ModelJson.read(text).get(0).warnings()).noneMatch(warning -> warning.contains("edited"));
        }
    }

    @Test
    void theWarningReachesForecastsAndSimulations() throws IOException {
        fit("srp examples/valve-seats.csv --sockets 16");
        Path model = folder.resolve("model.json");
        Files.writeString(model, Files.readString(model).replaceFirst("\"scale\": ", "\"scale\": 1"));
        assertThat(CommandRun.of("forecast", "--model", model, "--fleet", "examples/valve-seats.csv")
                        .out())
                .contains("edited");
        assertThat(CommandRun.of("simulate", "srp", "--model", model).out()).contains("edited");
    }

    private void fit(String command) {
        CommandRun run =
                CommandRun.of(Stream.concat(Stream.of(command.split(" ")), Stream.of("--no-report", "--out", folder))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
    }
}
