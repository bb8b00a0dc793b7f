package org.unmask.task.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.inference.bayes.Prior;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;

/** The density and trace of each parameter; of many parameters, those that were sampled worst. */
final class BayesFigures {
    private static final int MOST_PARAMETERS = 6;
    private static final int MOST_TRACED_CHAINS = 6;
    private static final int MOST_TRACED_DRAWS = 250;
    private static final int DENSITY_POINTS = 161;

    /** Draws that span more than this factor, and crowd at its lower end, are shown on a logarithmic axis. */
    private static final double WIDE = 30;

    private final Marginal marginal;
    private final double[] sorted;
    private final boolean isLogarithmic;

    private BayesFigures(Marginal marginal) {
        this.marginal = marginal;
        sorted = marginal.values();
        Arrays.sort(sorted);
        isLogarithmic = sorted[0] > 0 && quantile(0.998) > WIDE * quantile(0.5);
    }

    static List<Supplier<Figure>> of(List<Marginal> marginals) {
        List<Marginal> worst = marginals.stream()
                .sorted(Comparator.comparingDouble(Marginal::effectiveSize))
                .limit(MOST_PARAMETERS)
                .toList();
        return marginals.stream()
                .filter(worst::contains)
                .flatMap(marginal -> Stream.<Supplier<Figure>>of(
                        () -> new BayesFigures(marginal).density(), () -> new BayesFigures(marginal).trace()))
                .toList();
    }

    private double quantile(double share) {
        return sorted[(int) (share * (sorted.length - 1))];
    }

    private Axis valueAxis() {
        return new Axis(marginal.prior().label(), isLogarithmic ? Axis.Spacing.LOG : Axis.Spacing.LINEAR);
    }

    private Figure trace() {
        List<Layer> layers = new ArrayList<>();
        for (int chain = 0; chain < Math.min(MOST_TRACED_CHAINS, marginal.chains().length); chain++) {
            double[] values = marginal.chains()[chain];
            int stride = (values.length - 1) / MOST_TRACED_DRAWS + 1;
            int[] shown = IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                    .toArray();
            layers.add(new Layer.Line(
                    "Chain " + (chain + 1),
                    chain,
                    Arrays.stream(shown).mapToDouble(i -> i + 1).toArray(),
                    Arrays.stream(shown).mapToDouble(i -> values[i]).toArray()));
        }
        return new Figure(
                "Trace of " + marginal.prior().label(),
                "The chains should overlap like noise, without drift or long flat stretches.",
                new Axis("Draw", Axis.Spacing.FROM_ZERO),
                valueAxis(),
                layers);
    }

    /** A kernel estimate with Silverman's width, reflected at the ends of the values that the prior allows. */
    private Figure density() {
        DoubleUnaryOperator onAxis = isLogarithmic ? Math::log : x -> x;
        Prior prior = marginal.prior().prior();
        double least = prior.lowerWithin(marginal.prior().target().parameter().domain());
        double low = onAxis.applyAsDouble(isLogarithmic ? Math.max(0, least) : least);
        double high = onAxis.applyAsDouble(prior.upper());
        double[] draws = Arrays.stream(sorted).map(onAxis).toArray();
        double spread = (onAxis.applyAsDouble(quantile(0.75)) - onAxis.applyAsDouble(quantile(0.25))) / 1.34;
        double width = 1.06 * spread * Math.pow(Math.max(1, marginal.effectiveSize()), -0.2);
        double[] places = Vectors.grid(
                Math.max(low, onAxis.applyAsDouble(quantile(0.002)) - 2 * width),
                Math.min(high, onAxis.applyAsDouble(quantile(0.998)) + 2 * width),
                DENSITY_POINTS);
        double[] values =
                Arrays.stream(places).map(x -> isLogarithmic ? Math.exp(x) : x).toArray();
        double[] posterior = Arrays.stream(places)
                .map(x -> kernel(draws, x, width)
                        + kernel(draws, 2 * low - x, width)
                        + kernel(draws, 2 * high - x, width))
                .toArray();
        double[] before = Arrays.stream(values)
                .map(x -> Math.exp(prior.logDensity(x)) * (isLogarithmic ? x : 1))
                .toArray();
        return new Figure(
                "Posterior of " + marginal.prior().label(),
                "Where the posterior is much narrower than the prior, the data have decided.",
                valueAxis(),
                new Axis("Density", Axis.Spacing.FROM_ZERO),
                List.of(
                        new Layer.Line("Posterior", 0, values, posterior),
                        new Layer.Line("Prior", Layer.INK, values, before)));
    }

    private static double kernel(double[] draws, double at, double width) {
        return Arrays.stream(draws)
                        .map(draw -> Math.exp(StandardNormal.logDensity((at - draw) / width)))
                        .sum()
                / (draws.length * width);
    }
}
