package org.unmask.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Figure.Axis.Spacing;
import org.unmask.result.Layer;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.task.Result;

/** Results and figures for the tests of drawing. */
final class Samples {
    private static final double NAN = Double.NaN;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Samples() {}

    static Result result(List<Section> sections) {
        return new Result("Test", List.of(), List.of(), sections, Provenance.UNKNOWN);
    }

    static Section section(String heading, List<String> warnings, List<Supplier<Figure>> figures) {
        return new Section(heading, List.of("It lasts."), warnings, List.of(), List.of(), figures);
    }

    static Figure figure(String title, Spacing x, Spacing y, List<? extends Layer> layers) {
        return new Figure(title, "A caption.", new Axis("Age", x), new Axis("Value", y), List.copyOf(layers));
    }

    static Layer.Band band(String name, int colour, double oldest, DoubleUnaryOperator curve, double width) {
        double[] x = Vectors.grid(0, oldest, 101);
        return new Layer.Band(
                name,
                colour,
                x,
                map(x, curve),
                map(x, t -> curve.applyAsDouble(t) / width),
                map(x, t -> curve.applyAsDouble(t) * width));
    }

    static double[] map(double[] x, DoubleUnaryOperator function) {
        return Arrays.stream(x).map(function).toArray();
    }

    /** Figures that strain the drawing, each in its own way. */
    static List<Figure> awkward() {
        double[] many = Vectors.grid(1, 1e9, 200_000);
        double[] three = {1, 2, 3};
        List<String> names = IntStream.range(0, 45)
                .mapToObj(i -> "Hydraulic pump assembly, left wing, number " + i)
                .toList();
        double[] sizes = Vectors.grid(0.3, 0.01, 45);
        return List.of(
                figure(
                        "Thirty components",
                        Spacing.FROM_ZERO,
                        Spacing.PERCENT,
                        IntStream.range(0, 30)
                                .mapToObj(i -> band(names.get(i), i, 1e-7, t -> Math.exp(-t * 1e6 * (i + 1)), 1.1))
                                .toList()),
                figure(
                        "A hazard that is infinite at age 0, in a band that explodes, under a long title",
                        Spacing.FROM_ZERO,
                        Spacing.FROM_ZERO,
                        List.of(
                                new Layer.Shading("Early", 1, 0, 2e8),
                                new Layer.Shading("Wear-out", 2, 7e8, INFINITY),
                                band("Fit", 0, 1e9, t -> 1e-5 / Math.sqrt(t), 1e200),
                                new Layer.Level("Target", 1e-9))),
                figure(
                        "Weibull paper",
                        Spacing.LOG,
                        Spacing.WEIBULL,
                        List.of(
                                new Layer.Points("Failures", Layer.INK, many, map(many, t -> t / 1e9)),
                                new Layer.Steps("Steps", 1, many, map(many, t -> t / 2e9)))),
                figure(
                        "Bars",
                        Spacing.PERCENT,
                        Spacing.CATEGORY,
                        List.of(new Layer.Bars(
                                names, sizes, map(sizes, v -> v / 2), map(sizes, v -> v < 0.05 ? NAN : 1.5 * v)))),
                figure(
                        "A constant without limits",
                        Spacing.LINEAR,
                        Spacing.LINEAR,
                        List.of(band("Fit", 0, 5, t -> -22.14, NAN))),
                figure(
                        "Hardly any failures",
                        Spacing.FROM_ZERO,
                        Spacing.PERCENT,
                        List.of(band("Fit", 0, 5, t -> 1 - 1e-6 * t, 1))),
                figure(
                        "One point",
                        Spacing.LOG,
                        Spacing.LOG,
                        List.of(new Layer.Line("Fit", 0, new double[] {7}, new double[] {3e-4}))),
                figure(
                        "Nothing finite",
                        Spacing.LOG,
                        Spacing.WEIBULL,
                        List.of(new Layer.Line("Fit", 0, three, new double[] {NAN, INFINITY, 0}))),
                figure("No layers", Spacing.FROM_ZERO, Spacing.FROM_ZERO, List.of()));
    }
}
