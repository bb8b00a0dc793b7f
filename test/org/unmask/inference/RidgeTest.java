package org.unmask.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RidgeTest {
    private static final double STEP = 1e-6;

    /** The log density 2 shape + sin(scale), straightened. */
    private static double logDensity(Ridge ridge, double... straight) {
        return 2 * straight[0] + Math.sin(ridge.logScale(straight)) + ridge.logJacobian(straight);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void itsJacobianAndGradientMatchDifferences(double sign) {
        var ridge = Ridge.through(new double[] {0.4, 2}, 0, 1, sign, -1.7);
        double a = -0.3;
        double b = 2.9;
        double[] at = {a, b};
        double stretch = ridge.logScale(new double[] {a, b + STEP}) - ridge.logScale(new double[] {a, b - STEP});
        assertThat(ridge.logJacobian(at)).isCloseTo(Math.log(stretch / (2 * STEP)), within(1e-7));
        double[] gradient = {2, Math.cos(ridge.logScale(at))};
        ridge.carryBackDensity(at, gradient);
        double[] differences = {
            (logDensity(ridge, a + STEP, b) - logDensity(ridge, a - STEP, b)) / (2 * STEP),
            (logDensity(ridge, a, b + STEP) - logDensity(ridge, a, b - STEP)) / (2 * STEP)
        };
        assertThat(gradient).containsExactly(differences, within(1e-7));
    }
}
