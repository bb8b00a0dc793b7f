package org.unmask.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;

/** Checks analytic derivatives against central differences. */
public final class Derivatives {
    private static final double STEP = 1e-5;
    private static final double TOLERANCE = 1e-5;

    private Derivatives() {}

    public static void assertMatchDifferences(Objective objective, double... point) {
        Expansion here = objective.expand(point);
        assertThat(here.isFinite()).isTrue();
        assertClose(objective.value(point), here.value(), "value");
        for (int i = 0; i < point.length; i++) {
            Expansion above = objective.expand(moved(point, i, STEP));
            Expansion below = objective.expand(moved(point, i, -STEP));
            assertClose(here.gradient()[i], (above.value() - below.value()) / (2 * STEP), "gradient " + i);
            for (int j = 0; j < point.length; j++) {
                double expected = (above.gradient()[j] - below.gradient()[j]) / (2 * STEP);
                assertClose(here.hessian()[i][j], expected, "Hessian " + i + "," + j);
            }
        }
    }

    private static double[] moved(double[] point, int coordinate, double step) {
        double[] moved = point.clone();
        moved[coordinate] += step;
        return moved;
    }

    private static void assertClose(double actual, double expected, String what) {
        assertThat(actual).as(what).isCloseTo(expected, within(TOLERANCE * (1 + Math.abs(expected))));
    }
}
