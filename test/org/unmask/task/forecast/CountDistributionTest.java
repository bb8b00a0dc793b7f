package org.unmask.task.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.unmask.task.forecast.CountPrediction.Levels;

class CountDistributionTest {
    private static final Levels LEVELS = new Levels(0.9, 0.99);

    @Test
    void isExactForSmallBinomialPoissonAndNegativeBinomialCounts() {
        for (IntegerDistribution exact : List.of(
                new BinomialDistribution(1, 0.3),
                new BinomialDistribution(12, 0.97),
                new BinomialDistribution(500, 0.2),
                new PoissonDistribution(1e-4),
                new PoissonDistribution(37.5),
                new PascalDistribution(3, 0.2))) {
            assertMatches(exact, 1e-9);
        }
    }

    @Test
    void isCloseForLargeCounts() {
        assertMatches(new PoissonDistribution(401), 1e-4);
        assertMatches(new BinomialDistribution(5000, 0.9), 1e-4);
    }

    private static void assertMatches(IntegerDistribution exact, double error) {
        CountDistribution count = CountDistribution.of(exact.getNumericalMean(), exact.getNumericalVariance());
        for (int k = -1; k < 2 * exact.getNumericalMean() + 20; k++) {
            assertThat(count.cdf(k)).isCloseTo(exact.cumulativeProbability(k), within(error));
        }
    }

    @Test
    void certainCountsHaveNoWidth() {
        assertThat(CountPrediction.of(50, List.of(CountDistribution.of(50, 0)), LEVELS))
                .isEqualTo(new CountPrediction(50, 50, 50, 50));
        assertThat(CountPrediction.of(0, List.of(CountDistribution.of(0, 0)), LEVELS))
                .isEqualTo(new CountPrediction(0, 0, 0, 0));
    }

    @Test
    void limitsEncloseARareFailure() {
        assertThat(CountPrediction.of(0.002, List.of(CountDistribution.of(0.002, 0.002)), LEVELS))
                .isEqualTo(new CountPrediction(0.002, 0, 1, 0));
    }

    @Test
    void explodingDrawsLeaveTheUpperLimitOpen() {
        CountPrediction prediction = CountPrediction.of(
                5, List.of(CountDistribution.of(5, 5), CountDistribution.of(Double.NaN, Double.NaN)), LEVELS);
        assertThat(prediction.lower()).isEqualTo(new PoissonDistribution(5).inverseCumulativeProbability(0.1));
        assertThat(prediction.upper()).isInfinite();
    }
}
