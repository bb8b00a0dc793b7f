package org.unmask.model.srp.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.life.Families;

class RenewalFunctionTest {
    /** The k-th failure of gamma parts is gamma too, with k times the shape. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2, 12})
    void isTheSumOfGammaDistributionFunctions(double shape) {
        var function = new RenewalFunction(Families.GAMMA.of(shape, 1), 8 * shape);
        for (double age : new double[] {0.3 * shape, shape, 8 * shape}) {
            double expected = IntStream.rangeClosed(1, 100)
                    .mapToDouble(k -> Gamma.regularizedGammaP(k * shape, age))
                    .sum();
            assertThat(function.at(age)).isCloseTo(expected, withinPercentage(0.2));
        }
    }
}
