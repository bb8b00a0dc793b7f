package org.unmask.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.numerics.IncompleteGamma.Derivatives;

class IncompleteGammaLargeShapeTest {
    @ParameterizedTest
    @ValueSource(doubles = {-6, -1, -0.01, 0, 0.5, 4})
    void theClosedFormContinuesTheSeriesAndAgreesWithCommonsNumbers(double score) {
        double x = 1e4 + 100 * score;
        var series = new IncompleteGamma(Math.nextDown(1e4));
        var closedForm = new IncompleteGamma(1e4);
        Derivatives expected = series.logUpper(x, Math.log(x));
        Derivatives actual = closedForm.logUpper(x, Math.log(x));
        double far = 1e6 + 1000 * score;

        assertThat(actual.value()).isCloseTo(expected.value(), withinPercentage(1e-4));
        assertThat(actual.first()).isCloseTo(expected.first(), withinPercentage(1e-4));
        assertThat(actual.second()).isCloseTo(expected.second(), withinPercentage(1e-3));
        assertThat(closedForm.logKernel(x, Math.log(x)).value())
                .isCloseTo(series.logKernel(x, Math.log(x)).value(), within(1e-9));
        assertThat(new IncompleteGamma(1e6).logUpper(far, Math.log(far)).value())
                .isCloseTo(Math.log1p(-RegularizedGamma.P.value(1e6, far)), withinPercentage(1e-6));
    }
}
