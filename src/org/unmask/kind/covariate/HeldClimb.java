package org.unmask.kind.covariate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unmask.inference.Fit;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Cholesky;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;

/** Climbs from a fit to the highest log-likelihood at which some of its coordinates have another value. */
final class HeldClimb {
    /** A test's statistic needs no more digits. */
    static final Maximiser MAXIMISER = new Maximiser(1e-7, 200);

    private HeldClimb() {}

    /** NaN if no maximum is found. */
    static double highest(Fit<?> fit, int[] held, double value) {
        Bounds box = fit.likelihood().bounds();
        for (int coordinate : held) {
            box = box.holding(coordinate, value);
        }
        double[] plain = box.clamp(fit.maximum().point());
        double[] adjusted = box.clamp(adjusted(fit, held, plain));
        Objective within = fit.likelihood().within(box);
        boolean isBetter = fit.likelihood().value(adjusted) > fit.likelihood().value(plain);
        Maximum end = MAXIMISER.maximise(within, isBetter ? adjusted : plain);
        if (!end.converged()) {
            end = MAXIMISER.maximise(within, isBetter ? plain : adjusted);
        }
        return end.converged() ? end.value() : Double.NaN;
    }

    /** The moved point, with the other coordinates where the quadratic approximation at the maximum puts them. */
    private static double[] adjusted(Fit<?> fit, int[] held, double[] moved) {
        double[] top = fit.maximum().point();
        double[][] hessian = fit.maximum().expansion().hessian();
        int[] free = IntStream.range(0, top.length)
                .filter(i -> !fit.isOnBound(i) && IntStream.of(held).noneMatch(other -> other == i))
                .toArray();
        double[][] information = new double[free.length][free.length];
        double[] pull = new double[free.length];
        for (int a = 0; a < free.length; a++) {
            double[] row = hessian[free[a]];
            Arrays.setAll(information[a], b -> -row[free[b]]);
            pull[a] = IntStream.of(held)
                    .mapToDouble(i -> row[i] * (moved[i] - top[i]))
                    .sum();
        }
        double[] point = moved.clone();
        Cholesky.of(information, 0).ifPresent(factor -> {
            double[] shift = factor.solve(pull);
            IntStream.range(0, free.length).forEach(a -> point[free[a]] += shift[a]);
        });
        return point;
    }
}
