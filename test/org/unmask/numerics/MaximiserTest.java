package org.unmask.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MaximiserTest {
    private static final double[] START = {-1.2, 1};

    /** Minus Rosenbrock's function, whose ridge y = x^2 rises to (1, 1). */
    private record Ridge(double largestX) implements Objective {
        @Override
        public Bounds bounds() {
            return new Bounds(new double[] {-9, -9}, new double[] {largestX, 9});
        }

        @Override
        public Expansion expand(double[] point) {
            double x = point[0];
            double off = point[1] - x * x;
            return new Expansion(
                    -(1 - x) * (1 - x) - 100 * off * off,
                    new double[] {2 * (1 - x) + 400 * x * off, -200 * off},
                    new double[][] {{-2 + 400 * off - 800 * x * x, 400 * x}, {400 * x, -200}});
        }
    }

    @Test
    void followsACurvedRidge() {
        Maximum end = Maximiser.DEFAULT.maximise(new Ridge(9), START);
        assertThat(end.converged()).isTrue();
        assertThat(end.point()).containsExactly(new double[] {1, 1}, within(1e-5));
    }

    @Test
    void endsExactlyOnABound() {
        Maximum end = Maximiser.DEFAULT.maximise(new Ridge(0.5), START);
        assertThat(end.converged()).isTrue();
        assertThat(end.point()[0]).isEqualTo(0.5);
        assertThat(end.point()[1]).isCloseTo(0.25, within(1e-6));
    }

    @Test
    void reportsRunningOutOfIterations() {
        assertThat(new Maximiser(1e-12, 2).maximise(new Ridge(9), START).converged())
                .isFalse();
    }
}
