package org.unmask.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Numerical integration. An instance is a Gauss-Legendre rule: with n points, it is exact below the degree 2 n. */
public final class Quadrature {
    /** For the panels of a fine grid. */
    public static final Quadrature THREE_POINT = new Quadrature(3);

    /** For wide panels. */
    public static final Quadrature TEN_POINT = new Quadrature(10);

    private static final int MOST_HALVINGS = 12;
    private static final double NEGLIGIBLE = 1e-14;

    /** Applies a rule to one panel. The result may hold several integrals at once. */
    @FunctionalInterface
    public interface PanelIntegral<T> {
        T over(double from, double to);
    }

    private final GaussIntegrator rule;

    private Quadrature(int points) {
        rule = new GaussIntegratorFactory().legendre(points);
    }

    public int points() {
        return rule.getNumberOfPoints();
    }

    public double node(int point, double from, double to) {
        return from + (to - from) / 2 * (1 + rule.getPoint(point));
    }

    public double weight(int point, double from, double to) {
        return (to - from) / 2 * rule.getWeight(point);
    }

    /** The integral over one panel. */
    public double integrate(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < points(); i++) {
            sum += weight(i, from, to) * function.applyAsDouble(node(i, from, to));
        }
        return sum;
    }

    /**
     * The integral over the whole real line of a smooth positive function with one peak, by the trapezoidal rule. For
     * such a function the error falls exponentially as the step shrinks.
     */
    public static double overRealLine(DoubleUnaryOperator function, double nearPeak, double step) {
        double sum = 0;
        for (int side : new int[] {1, -1}) {
            double term = Double.POSITIVE_INFINITY;
            for (int i = side > 0 ? 0 : 1; term > NEGLIGIBLE * sum; i++) {
                term = step * function.applyAsDouble(nearPeak + side * i * step);
                sum += term;
            }
        }
        return sum;
    }

    /** Edges of panels that double in width, for an integrand that changes fastest at the start. */
    public static double[] doublingEdges(double from, double to, double firstWidth) {
        DoubleStream.Builder edges = DoubleStream.builder().add(from);
        for (double reach = firstWidth; reach > 0 && reach < to - from; reach *= 2) {
            edges.add(from + reach);
        }
        return edges.add(to).build().toArray();
    }

    /**
     * Integrates a positive function between the edges, and gives the parts whose sum is the integral. Each panel is
     * halved until that changes it by less than the tolerance times the whole integral, at most 12 times.
     *
     * @param logValue the logarithm of a panel's integral, which itself may underflow
     */
    public static <T> List<T> adaptive(
            PanelIntegral<T> integral, ToDoubleFunction<T> logValue, double[] edges, double tolerance) {
        List<T> panels = new ArrayList<>();
        var whole = new LogSum();
        for (int i = 1; i < edges.length; i++) {
            panels.add(integral.over(edges[i - 1], edges[i]));
            whole.add(logValue.applyAsDouble(panels.get(i - 1)));
        }
        var bisection = new Bisection<>(integral, logValue, tolerance, new ArrayList<T>());
        for (int i = 1; i < edges.length; i++) {
            bisection.refine(edges[i - 1], edges[i], panels.get(i - 1), whole.value(), 0);
        }
        return bisection.parts;
    }

    private record Bisection<T>(
            PanelIntegral<T> integral, ToDoubleFunction<T> logValue, double tolerance, List<T> parts) {
        void refine(double from, double to, T panel, double logWhole, int halvings) {
            double middle = (from + to) / 2;
            T left = integral.over(from, middle);
            T right = integral.over(middle, to);
            LogSum halves = new LogSum().add(logValue.applyAsDouble(left));
            double logHalves = halves.add(logValue.applyAsDouble(right)).value();
            double logScale = Math.max(logWhole, logHalves);
            double change = Math.exp(logHalves - logScale) - Math.exp(logValue.applyAsDouble(panel) - logScale);
            if (Math.abs(change) > tolerance && halvings < MOST_HALVINGS) {
                refine(from, middle, left, logScale, halvings + 1);
                refine(middle, to, right, logScale, halvings + 1);
            } else {
                parts.add(left);
                parts.add(right);
            }
        }
    }
}
