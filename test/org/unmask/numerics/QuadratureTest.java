package org.unmask.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class QuadratureTest {
    @Test
    void aRuleIsExactForPolynomialsBelowTwiceItsPoints() {
        assertThat(Quadrature.THREE_POINT.integrate(x -> 6 * Math.pow(x, 5), 1, 2))
                .isCloseTo(63, withinPercentage(1e-12));
        assertThat(Quadrature.TEN_POINT.integrate(x -> 20 * Math.pow(x, 19), 0, 1))
                .isCloseTo(1, withinPercentage(1e-11));
    }

    @Test
    void edgesDoubleTheirDistanceFromTheStart() {
        assertThat(Quadrature.doublingEdges(1, 7, 1)).containsExactly(1, 2, 3, 5, 7);
        assertThat(Quadrature.doublingEdges(1, 7, 9)).containsExactly(1, 7);
    }

    @Test
    void theTrapezoidalRuleGivesTheGaussianIntegral() {
        assertThat(Quadrature.overRealLine(x -> Math.exp(-x * x), 0.8, 0.5))
                .isCloseTo(Math.sqrt(Math.PI), withinPercentage(1e-12));
    }

    @Test
    void halvingResolvesAPeak() {
        List<Double> parts = Quadrature.adaptive(
                (from, to) -> Quadrature.TEN_POINT.integrate(x -> 1 / (1 + x * x), from, to),
                Math::log,
                new double[] {-300, 1000},
                1e-10);
        assertThat(parts.stream().mapToDouble(part -> part).sum())
                .isCloseTo(Math.atan(300) + Math.atan(1000), withinPercentage(1e-8));
    }
}
