package org.unmask.analysis.equivalent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.analysis.fit.Curve;
import org.unmask.analysis.fit.ParameterEstimates;
import org.unmask.analysis.result.Figure;
import org.unmask.analysis.result.Figure.Axis;
import org.unmask.analysis.result.Layer;
import org.unmask.analysis.table.Text;
import org.unmask.core.equivalent.Design;
import org.unmask.core.equivalent.RateFit;
import org.unmask.core.equivalent.SystemReliability;
import org.unmask.core.inference.Estimate;
import org.unmask.core.life.SurvivalEstimate;

/** The charts of Equivalent-Failure EM. */
record EquivalentFigures(RateFit fit, ParameterEstimates parameters) {
    private static final int MOST_DESIGNS = 4;
    private static final int MOST_NAMED = 4;
    private static final Axis RATE = new Axis("Failures per unit of age", Axis.Kind.FROM_ZERO);

    Figure rates() {
        List<String> names = fit.systems().components().stream()
                .sorted(Comparator.comparingDouble(name -> -rate(name).value()))
                .toList();
        var bars = new Layer.Bars(
                names, column(names, Estimate::value), column(names, Estimate::lower), column(names, Estimate::upper));
        return new Figure(
                "Failure rates",
                "Each component's rate, with its confidence limits.",
                RATE,
                new Axis("Component", Axis.Kind.CATEGORY),
                List.of(bars));
    }

    private Estimate rate(String component) {
        return parameters.get(component, RateEstimates.RATE);
    }

    private double[] column(List<String> names, ToDoubleFunction<Estimate> part) {
        return names.stream().map(this::rate).mapToDouble(part).toArray();
    }

    Figure fitToData() {
        List<Design> commonest = fit.systems().designs().stream()
                .sorted(Comparator.comparingLong(design -> -design.data().systems()))
                .limit(MOST_DESIGNS)
                .toList();
        List<Layer> layers = new ArrayList<>();
        for (int colour = 0; colour < commonest.size(); colour++) {
            Design design = commonest.get(colour);
            SurvivalEstimate observed = SurvivalEstimate.of(design.data());
            layers.add(new Layer.Steps("", colour, observed.ages(), observed.reliabilities()));
            var system = new SystemReliability(design.of(fit.fit().model()));
            double[] ages = Curve.grid(design.data().oldestAge());
            double[] fitted = Arrays.stream(ages)
                    .map(age -> Math.exp(-system.cumulativeHazard(age)))
                    .toArray();
            layers.add(new Layer.Line(label(design), colour, ages, fitted));
        }
        return new Figure(
                "Fit to the commonest designs",
                "Curves are fitted, and steps come from each design's own records alone. If they drift apart in a design"
                        + " with many systems, the rates are not constant.",
                Axis.AGE,
                new Axis("Systems working", Axis.Kind.PERCENT),
                layers);
    }

    private String label(Design design) {
        int held = design.members().length;
        List<String> names = Arrays.stream(design.members())
                .mapToObj(fit.systems().components()::get)
                .toList();
        return (held > MOST_NAMED ? Text.count(held, "component") : Text.list(names))
                + EquivalentFindings.arrangement(held, design.required());
    }

    Figure trace() {
        List<RateFit.Iterate> trace = fit.trace();
        double[] steps = IntStream.range(0, trace.size()).asDoubleStream().toArray();
        List<String> names = fit.systems().components();
        List<Layer> layers = IntStream.range(0, names.size())
                .<Layer>mapToObj(j -> new Layer.Line(
                        names.get(j),
                        j,
                        steps,
                        trace.stream().mapToDouble(step -> step.rates()[j]).toArray()))
                .toList();
        return new Figure(
                "Iterations",
                "The rates after each step. At the start, every component that may have failed counts as failed.",
                new Axis("Step", Axis.Kind.FROM_ZERO),
                RATE,
                layers);
    }
}
