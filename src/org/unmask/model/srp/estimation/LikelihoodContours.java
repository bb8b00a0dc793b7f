package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.unmask.inference.Covariance;
import org.unmask.inference.Fit;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/**
 * The joint confidence regions of two coordinates: where the log-likelihood, at its best over any others, lies within
 * half a chi-squared quantile of its maximum.
 *
 * <p>A region may bend, so it is cut into slices across the first coordinate. Within a slice, and from one to the next,
 * the root of twice the fall of the log-likelihood is nearly linear, so a few values give every level.
 */
public final class LikelihoodContours {
    /** The highest level that can be asked for. */
    public static final double WIDEST = 0.99;

    private static final double SLICES_PER_ERROR = 2.5;
    private static final int MOST_SLICES_EACH_SIDE = 24;
    private static final int POINTS_PER_SLICE = 12;
    private static final double[] PROBES = {0, 1.4, 2.8};
    private static final Maximiser ROUGH = new Maximiser(1e-4, 20);

    /** For each value of the first coordinate, the least and the greatest of the second within a region. */
    public record Outline(double[] first, double[] lower, double[] upper) {}

    /**
     * One slice.
     *
     * @param root of twice the fall from the maximum to this slice's top, negative before the maximum
     * @param second by the signed root of twice the further fall from there
     */
    private record Slice(double first, double root, DoubleUnaryOperator second) {}

    private final Objective likelihood;
    private final Maximum top;
    private final int first;
    private final int second;
    private final List<Slice> slices = new ArrayList<>();

    /** @param isQuadratic whether the Taylor polynomial at the maximum is to stand in for the likelihood */
    public LikelihoodContours(Fit<?> fit, int first, int second, boolean isQuadratic) {
        this.top = fit.maximum();
        this.first = first;
        this.second = second;
        likelihood = isQuadratic
                ? new TaylorPolynomial(top.point(), top.expansion())
                        .within(fit.likelihood().bounds())
                : fit.likelihood();
        double[] ridge = along(top, first, likelihood.bounds());
        slices.add(slice(top, 0));
        addSlices(ridge, -1);
        addSlices(ridge, 1);
        slices.sort(Comparator.comparingDouble(Slice::first));
    }

    /** One standard error of a coordinate, with the other free ones following it. */
    private static double[] along(Maximum at, int coordinate, Bounds box) {
        double[] direction = new double[at.point().length];
        for (double[] axis : new Covariance(at.expansion().hessian(), i -> !box.touches(at.point(), i)).axes()) {
            direction = Vectors.along(direction, axis, axis[coordinate]);
        }
        double error = Math.sqrt(direction[coordinate]);
        return Vectors.map(direction, entry -> error > 0 ? entry / error : 0);
    }

    private void addSlices(double[] ridge, int side) {
        Maximum last = top;
        for (int k = 0; k < MOST_SLICES_EACH_SIDE && rootOfFall(top.value(), last.value()) < radius(WIDEST); k++) {
            double[] start = likelihood.bounds().move(last.point(), ridge, side / SLICES_PER_ERROR);
            Maximum next = ROUGH.maximise(likelihood.within(likelihood.bounds().holding(first, start[first])), start);
            if (!next.converged() || start[first] == last.point()[first]) {
                return;
            }
            slices.add(slice(next, side));
            last = next;
        }
    }

    private Slice slice(Maximum best, int side) {
        Bounds box = likelihood.bounds().holding(first, best.point()[first]);
        double[] direction = along(best, second, box);
        NavigableMap<Double, Double> byRoot = new TreeMap<>();
        for (int way : new int[] {-1, 1}) {
            for (double probe : PROBES) {
                double[] point = box.move(best.point(), direction, way * probe);
                double root = probe == 0 ? 0 : way * rootOfFall(best.value(), likelihood.value(point));
                if (Double.isFinite(root)) {
                    byRoot.put(root + 0.0, point[second]);
                }
            }
        }
        double root = side * rootOfFall(top.value(), best.value());
        return new Slice(
                best.point()[first],
                root,
                at -> Math.max(box.lower()[second], Math.min(box.upper()[second], onLine(byRoot, at))));
    }

    /** Interpolates between the two nearest points, or goes on from the last two. */
    private static double onLine(NavigableMap<Double, Double> points, double x) {
        if (points.size() < 2) {
            return Double.NaN;
        }
        double right = Objects.requireNonNullElse(points.higherKey(Math.max(x, points.firstKey())), points.lastKey());
        double left = points.lowerKey(right);
        return points.get(left) + (x - left) / (right - left) * (points.get(right) - points.get(left));
    }

    private static double rootOfFall(double from, double to) {
        return Math.sqrt(2 * Math.max(0, from - to));
    }

    private static double radius(double level) {
        return Math.sqrt(-2 * Math.log1p(-level));
    }

    /** It is open at an end where the region reaches beyond the slices. */
    public Outline at(double level) {
        double radius = radius(level);
        List<double[]> points = new ArrayList<>();
        for (int i = 1; i < slices.size(); i++) {
            Slice from = slices.get(i - 1);
            Slice to = slices.get(i);
            double start = Math.max(0, shareAt(from, to, to.root > from.root ? -radius : radius));
            double end = Math.min(1, shareAt(from, to, to.root > from.root ? radius : -radius));
            for (int k = 0; start < end && k <= POINTS_PER_SLICE; k++) {
                double share = start + (end - start) * k / POINTS_PER_SLICE;
                DoubleBinaryOperator between = (a, b) -> a + share * (b - a);
                double root = between.applyAsDouble(from.root, to.root);
                double left = Math.sqrt(Math.max(0, radius * radius - root * root));
                points.add(new double[] {
                    between.applyAsDouble(from.first, to.first),
                    between.applyAsDouble(from.second.applyAsDouble(-left), to.second.applyAsDouble(-left)),
                    between.applyAsDouble(from.second.applyAsDouble(left), to.second.applyAsDouble(left))
                });
            }
        }
        IntFunction<double[]> column =
                c -> points.stream().mapToDouble(point -> point[c]).toArray();
        return new Outline(column.apply(0), column.apply(1), column.apply(2));
    }

    private static double shareAt(Slice from, Slice to, double root) {
        return (root - from.root) / (to.root - from.root);
    }
}
