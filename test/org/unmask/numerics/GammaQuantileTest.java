package org.unmask.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stated accuracy, against commons-math3. */
class GammaQuantileTest {
    @ParameterizedTest
    @CsvSource({"1, 0.02", "3, 0.02", "10, 0.001", "5000, 0.001"})
    void hasItsStatedAccuracy(double shape, double error) {
        for (double z = -2; z <= 3; z += 0.25) {
            double quantile = GammaQuantile.at(shape, z);

            assertThat(new GammaDistribution(shape, 1).cumulativeProbability(quantile))
                    .isCloseTo(StandardNormal.cdf(z), within(error));
            assertThat(GammaQuantile.z(shape, quantile)).isCloseTo(z, within(1e-9));
        }
    }
}
