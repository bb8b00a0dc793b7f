package org.unmask.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.testing.Sampled;

class BinomialTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({"1, 0.004", "7, 0.3", "1000000, 0.000002", "25, 0.45", "300, 0.9", "5000000, 0.2"})
    void followsTheDistribution(int trials, double p) {
        List<Double> draws = Stream.generate(() -> Binomial.draw(trials, p, random))
                .limit(30_000)
                .toList();
        var exact = new BinomialDistribution(null, trials, p);
        for (double share : new double[] {0.02, 0.3, 0.5, 0.9}) {
            int k = exact.inverseCumulativeProbability(share);
            Sampled.assertShare(draws, draw -> draw <= k, exact.cumulativeProbability(k));
        }
    }

    @Test
    void aMultinomialKeepsItsTotalAndEachCountsMeanAndVariance() {
        double[] counts = {1, 3e14, 2, 1e14};
        List<double[]> draws = Stream.generate(() -> Binomial.multinomial(counts, random))
                .limit(10_000)
                .toList();

        assertThat(draws).allMatch(draw -> Arrays.stream(draw).sum() == 4e14 + 3);
        Sampled.assertMean(draws, draw -> draw[0], 1);
        Sampled.assertMean(draws, draw -> Math.pow(draw[1] - 3e14, 2), 0.75e14);
        Sampled.assertMean(draws, draw -> draw[2], 2);
    }
}
