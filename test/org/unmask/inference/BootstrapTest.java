package org.unmask.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate.Status;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Vectors;

/** The model is the mean of a skewed set of numbers. */
class BootstrapTest {
    private static final Quantity<Double> MEAN = new Quantity<>(Scale.REAL, mean -> mean);

    private static double[] values(int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.pow((i + 0.5) / size, -0.45))
                .toArray();
    }

    private static Resampling<Double> sample(double[] values, int count) {
        double[] counts = new double[values.length];
        Arrays.fill(counts, count);
        return new Resampling<>(
                counts,
                weights -> Optional.of(
                        Vectors.dot(weights, values) / Arrays.stream(weights).sum()));
    }

    private static Fit<Double> fitAt(double mean) {
        var likelihood = new Likelihood<Double>() {
            @Override
            public Bounds bounds() {
                return Bounds.between(-100, 100);
            }

            @Override
            public Expansion expand(double[] point) {
                double error = point[0] - mean;
                return new Expansion(-error * error / 2, new double[] {-error}, new double[][] {{-1}});
            }

            @Override
            public Double model(double[] point) {
                return point[0];
            }
        };
        return Fit.of(likelihood, List.of(new double[] {mean}));
    }

    @ParameterizedTest
    @CsvSource({"40, 1, 1e-9", "40, 1000, 1e-7", "2000, 1, 0.01"})
    void theAccelerationOfAMeanIsASixthOfItsSkewness(int size, int count, double tolerance) {
        double[] values = values(size);
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares =
                count * Arrays.stream(values).map(x -> Math.pow(x - mean, 2)).sum();
        double cubes =
                count * Arrays.stream(values).map(x -> Math.pow(x - mean, 3)).sum();

        assertThat(new Bootstrap.Jackknife<>(sample(values, count), 1, Execution.SERIAL).acceleration(MEAN))
                .isCloseTo(cubes / (6 * Math.pow(squares, 1.5)), within(tolerance));
    }

    @Test
    void countsTheReplicatesThatFail() {
        Resampling<Double> whole = sample(values(30), 1);
        var fragile = new Resampling<Double>(
                whole.counts(),
                weights -> weights[0] == 0 ? Optional.empty() : whole.refit().apply(weights));
        long expected = IntStream.range(0, 200)
                .filter(i -> Bootstrap.resample(whole.counts(), 5, i)[0] == 0)
                .count();

        assertThat(Bootstrap.of(new Wald<>(fitAt(1.7), 0.9), fragile, 200, 5, Execution.of(3))
                        .failed())
                .isPositive()
                .isEqualTo(expected);
    }

    @Test
    void givesNoLimitsFromTooFewReplicates() {
        var bootstrap = Bootstrap.of(new Wald<>(fitAt(1.7), 0.95), sample(values(30), 1), 38, 1, Execution.SERIAL);

        assertThat(bootstrap.estimate(MEAN).status()).isEqualTo(Status.NO_LIMITS);
    }
}
