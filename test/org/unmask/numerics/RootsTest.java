package org.unmask.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 0.3, 1, 1e100})
    void findsARootFarFromTheGuess(double root) {
        assertThat(Roots.invert(x -> x * x, root * root, 1)).isCloseTo(root, withinPercentage(1e-10));
    }

    @Test
    void aTargetOutOfReachGivesAnEndOfTheDomain() {
        assertThat(Roots.invert(x -> 2 + x, 1, 1)).isZero();
        assertThat(Roots.invert(Math::tanh, 2, 1)).isInfinite();
        assertThat(Roots.invert(x -> x * x, 0, 1)).isZero();
        assertThat(Roots.invert(x -> x * x, Double.POSITIVE_INFINITY, 1)).isInfinite();
    }

    @Test
    void aNanAnywhereOnTheWayGivesNan() {
        assertThat(Roots.invert(x -> Double.NaN, 1, 1)).isNaN();
        assertThat(Roots.invert(x -> x, Double.NaN, 1)).isNaN();
        assertThat(Roots.invert(x -> x > 10 ? Double.NaN : x, 100, 1)).isNaN();
        assertThat(Roots.invert(x -> x < 0.1 ? Double.NaN : x, 0.01, 1)).isNaN();
        assertThat(Roots.invert(x -> x > 1.1 && x < 1.5 ? Double.NaN : x, 1.3, 1))
                .isNaN();
    }
}
