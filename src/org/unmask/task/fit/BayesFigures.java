package org.unmask.task.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.unmask.inference.bayes.Prior;
import org.unmask.kind.fit.GroupFit;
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
        isLogarithmic = sorted[0] > 0 && quantile(sorted, 0.998) > WIDE * quantile(sorted, 0.5);
    }

    static void addTo(GroupFit<?> group, List<Marginal> marginals) {
        List<Marginal> worst = marginals.stream()
                .sorted(Comparator.comparingDouble(Marginal::effectiveSize))
                .limit(MOST_PARAMETERS)
                .toList();
        marginals.stream().filter(worst::contains).forEach(marginal -> {
            group.figure(() -> new BayesFigures(marginal).density());
            group.figure(() -> new BayesFigures(marginal).trace());
        });
    }

    private static double quantile(double[] sorted, double share) {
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
            double[] draws = DoubleStream.iterate(1, draw -> draw <= values.length, draw -> draw + stride)
                    .toArray();
            layers.add(new Layer.Line(
                    "Chain " + (chain + 1), chain, draws, Vectors.map(draws, draw -> values[(int) draw - 1])));
        }
        String caption = "The chains should overlap like noise, without drift or long flat stretches.";
        Axis drawAxis = new Axis("Draw", Axis.Spacing.FROM_ZERO);
        return new Figure("Trace of " + marginal.prior().label(), caption, drawAxis, valueAxis(), layers);
    }

    /** A kernel estimate with Silverman's width, reflected at the ends of the values that the prior allows. */
    private Figure density() {
        DoubleUnaryOperator onAxis = isLogarithmic ? Math::log : x -> x;
        Prior prior = marginal.prior().prior();
        double least = prior.lowerWithin(marginal.prior().target().parameter().domain());
        double low = onAxis.applyAsDouble(isLogarithmic ? Math.max(0, least) : least);
        double high = onAxis.applyAsDouble(prior.upper());
        double[] draws = Vectors.map(sorted, onAxis);
        double spread = (quantile(draws, 0.75) - quantile(draws, 0.25)) / 1.34;
        double width = 1.06 * spread * Math.pow(Math.max(1, marginal.effectiveSize()), -0.2);
        double first = Math.max(low, quantile(draws, 0.002) - 2 * width);
        double last = Math.min(high, quantile(draws, 0.998) + 2 * width);
        double[] places = Vectors.grid(first, last, DENSITY_POINTS);
        double[] values = isLogarithmic ? Vectors.map(places, Math::exp) : places;
        DoubleUnaryOperator reflected =
                x -> kernel(draws, x, width) + kernel(draws, 2 * low - x, width) + kernel(draws, 2 * high - x, width);
        double[] before = Vectors.map(values, x -> Math.exp(prior.logDensity(x)) * (isLogarithmic ? x : 1));
        var posterior = new Layer.Line("Posterior", 0, values, Vectors.map(places, reflected));
        return new Figure(
                "Posterior of " + marginal.prior().label(),
                "Where the posterior is much narrower than the prior, the data have decided.",
                valueAxis(),
                new Axis("Density", Axis.Spacing.FROM_ZERO),
                List.of(posterior, new Layer.Line("Prior", Layer.INK, values, before)));
    }

    private static double kernel(double[] draws, double at, double width) {
        DoubleUnaryOperator bump = draw -> Math.exp(StandardNormal.logDensity((at - draw) / width));
        return Arrays.stream(draws).map(bump).sum() / (draws.length * width);
    }
}
