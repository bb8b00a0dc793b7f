package org.unmask.model.srp.estimation;

import java.util.Arrays;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/** The second-order Taylor polynomial of the log-likelihood about a point. */
record TaylorPolynomial(double[] centre, Expansion expansion) {
    Expansion at(double[] point) {
        double[] step = stepTo(point);
        double[] gradient = new double[step.length];
        Arrays.setAll(
                gradient, i -> expansion.gradient()[i] + Vectors.dot(expansion.hessian()[i], step));
        double value = expansion.value() + Vectors.dot(expansion.gradient(), step) + curvature(step) / 2;
        return new Expansion(value, gradient, expansion.hessian());
    }

    /** The polynomial as a function to maximise, within the box where it is trusted. */
    Objective within(Bounds box) {
        return new Objective() {
            @Override
            public Bounds bounds() {
                return box;
            }

            @Override
            public Expansion expand(double[] point) {
                return at(point);
            }
        };
    }

    double[] stepTo(double[] point) {
        return Vectors.along(point, centre, -1);
    }

    /** The second derivative along a step. */
    double curvature(double[] step) {
        double sum = 0;
        for (int i = 0; i < step.length; i++) {
            sum += step[i] * Vectors.dot(expansion.hessian()[i], step);
        }
        return sum;
    }

    /**
     * This polynomial with the value found by integrating slopes and curvatures from another, which is exact for a
     * quartic. The sampled score is far less noisy than the sampled log-likelihood.
     */
    TaylorPolynomial joinedTo(TaylorPolynomial known) {
        double[] step = known.stepTo(centre);
        double rise = (Vectors.dot(known.expansion.gradient(), step) + Vectors.dot(expansion.gradient(), step)) / 2
                + (known.curvature(step) - curvature(step)) / 12;
        return new TaylorPolynomial(
                centre, new Expansion(known.expansion.value() + rise, expansion.gradient(), expansion.hessian()));
    }
}
