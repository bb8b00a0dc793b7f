package org.unmask.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Newton's method inside a box, damped where the Hessian is not negative definite, with a line search. It never moves
 * to a point that is worse by more than rounding.
 *
 * @param tolerance converged means that the quadratic model promises no more than this gain. For a log-likelihood the
 *     point is then within {@code sqrt(2 tolerance)} standard errors of the maximum
 */
public record Maximiser(double tolerance, int maxIterations) {
    public static final Maximiser DEFAULT = new Maximiser(1e-12, 300);

    private static final double ROUNDING = 1e-13;
    private static final double SUFFICIENT_GAIN = 1e-4;
    private static final double NEGLIGIBLE_GAIN = 1e-6;
    private static final int MAX_HALVINGS = 40;

    private record Step(double[] point, Expansion expansion) {}

    /** Climbs from the start to a local maximum. A forbidden start is returned as it is, not converged. */
    public Maximum maximise(Objective objective, double[] start) {
        double[] point = objective.bounds().clamp(start);
        Step here = new Step(point, objective.expand(point));
        if (!here.expansion.isFinite()) {
            return new Maximum(point, Expansion.impossible(point.length), false, 0);
        }
        for (int iteration = 0; iteration < maxIterations; iteration++) {
            double[] direction = direction(objective.bounds(), here);
            double promised = Vectors.dot(direction, here.expansion.gradient()) / 2;
            double noise = ROUNDING * Math.abs(here.expansion.value());
            if (promised <= tolerance) {
                return new Maximum(here.point, here.expansion, true, iteration);
            }
            Optional<Step> next = search(objective, here, direction, noise);
            if (next.isEmpty() || promised <= noise) {
                here = next.orElse(here);
                return new Maximum(here.point, here.expansion, promised <= noise + NEGLIGIBLE_GAIN, iteration + 1);
            }
            here = next.get();
        }
        return new Maximum(here.point, here.expansion, false, maxIterations);
    }

    /** Climbs from every start and keeps the highest end; empty if every start is forbidden. */
    public Optional<Maximum> highest(Objective objective, List<double[]> starts) {
        return starts.stream()
                .map(start -> maximise(objective, start))
                .filter(end -> Double.isFinite(end.value()))
                .max(Comparator.comparingDouble(Maximum::value));
    }

    /** The Newton direction in the coordinates that are free to move. */
    private static double[] direction(Bounds bounds, Step here) {
        double[] gradient = here.expansion.gradient();
        int[] free = unblocked(IntStream.range(0, gradient.length).toArray(), bounds, here.point, gradient);
        while (true) {
            double[] direction = dampedNewton(here.expansion, free);
            int[] stillFree = unblocked(free, bounds, here.point, direction);
            if (stillFree.length == free.length) {
                return direction;
            }
            free = stillFree;
        }
    }

    private static int[] unblocked(int[] coordinates, Bounds bounds, double[] point, double[] direction) {
        int[] kept = new int[coordinates.length];
        int count = 0;
        for (int i : coordinates) {
            if (!bounds.blocks(point, i, direction[i])) {
                kept[count++] = i;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Solves on the unit-diagonal form of the Hessian, so that damping does not depend on the coordinates' units. */
    private static double[] dampedNewton(Expansion expansion, int[] free) {
        double[] gradient = expansion.gradient();
        double[][] hessian = expansion.hessian();
        double[] unit = new double[free.length];
        double[] slope = new double[free.length];
        double[][] curvature = new double[free.length][free.length];
        for (int a = 0; a < free.length; a++) {
            int i = free[a];
            double size = Math.max(Math.abs(hessian[i][i]), 1e-3 * Math.abs(gradient[i]));
            unit[a] = 1 / Math.sqrt(Math.max(size, 1e-12));
            slope[a] = gradient[i] * unit[a];
            for (int b = 0; b <= a; b++) {
                curvature[a][b] = -hessian[i][free[b]] * unit[a] * unit[b];
            }
        }
        Optional<Cholesky> factor = Cholesky.of(curvature, 0);
        for (double ridge = 1e-8; factor.isEmpty() && ridge < Double.POSITIVE_INFINITY; ridge *= 4) {
            // Twice the first ridge that works keeps the step away from a nearly singular system.
            if (Cholesky.of(curvature, ridge).isPresent()) {
                factor = Cholesky.of(curvature, 2 * ridge);
            }
        }
        double[] solution = factor.map(f -> f.solve(slope)).orElse(slope);
        double[] direction = new double[hessian.length];
        for (int a = 0; a < free.length; a++) {
            direction[free[a]] = solution[a] * unit[a];
        }
        return direction;
    }

    private static Optional<Step> search(Objective objective, Step here, double[] direction, double noise) {
        Bounds bounds = objective.bounds();
        double length = 1;
        double toFirstBound = Double.POSITIVE_INFINITY;
        for (int i = 0; i < direction.length; i++) {
            if (direction[i] != 0) {
                // Most coordinates are logarithms: one step changes a parameter by a bounded factor.
                length = Math.min(length, (2 + Math.abs(here.point[i]) / 2) / Math.abs(direction[i]));
                double wall = direction[i] > 0 ? bounds.upper()[i] : bounds.lower()[i];
                toFirstBound = Math.min(toFirstBound, (wall - here.point[i]) / direction[i] * (1 + 1e-12));
            }
        }
        for (int halving = 0; halving < MAX_HALVINGS; halving++) {
            double[] trial = bounds.move(here.point, direction, length);
            double expected = 0;
            for (int i = 0; i < trial.length; i++) {
                expected += (trial[i] - here.point[i]) * here.expansion.gradient()[i];
            }
            if (expected > 0) {
                Expansion there = objective.expand(trial);
                double gain = there.value() - here.expansion.value();
                if (there.isFinite() && gain >= SUFFICIENT_GAIN * expected - (halving == 0 ? noise : 0)) {
                    return Optional.of(new Step(trial, there));
                }
            }
            // Landing exactly on the first bound stops the search from creeping up to it.
            length = length / 2 < toFirstBound && toFirstBound < length ? toFirstBound : length / 2;
        }
        return Optional.empty();
    }
}
