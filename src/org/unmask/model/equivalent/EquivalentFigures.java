package org.unmask.model.equivalent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.data.life.ObservedLives;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.ExponentialSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** The charts of Equivalent-Failure EM. */
record EquivalentFigures(RateFit fit, ParameterEstimates parameters) {

    private static final int MOST_NAMED = 4;
    private static final Axis RATE = new Axis("Failures per unit of age", Axis.Spacing.FROM_ZERO);

    Figure rates() {
        List<String> names = fit.systems().components().stream()
                .sorted(Comparator.comparingDouble(name -> -rate(name).value()))
                .toList();
        var bars = Layer.Bars.of(names, names.stream().map(this::rate).toList());
        var axis = new Axis("Component", Axis.Spacing.CATEGORY);
        String caption = "Each component's rate, with its confidence limits.";
        return new Figure("Failure rates", caption, RATE, axis, List.of(bars));
    }

    private Estimate rate(String component) {
        return parameters.get(component, RateEstimates.RATE);
    }

    Figure reliability(SystemDesign design, Uncertainty<ComponentModel> uncertainty) {
        double[] ages = Curve.grid(design.data().oldestAge());
        Curve fitted = Curve.of(
                ages, age -> RateEstimates.SYSTEM.reliabilityAt(age).of(design::of), uncertainty, Execution.SERIAL);
        SystemLife life = ExponentialSystems.life(design.of(uncertainty.model()));
        var observed = new ObservedLives(design.data(), life::cumulativeHazard);
        String caption = "The fit to all records, with its band, against the %s of this design. %s"
                .formatted(Text.count(design.data().systems(), "system"), observed.explanation());
        List<Layer> layers = List.of(fitted.band("Fitted", 0), observed.reliability());
        return new Figure("Systems of " + label(design), caption, Axis.AGE, ObservedLives.RELIABILITY, layers);
    }

    private String label(SystemDesign design) {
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
        List<Layer> layers = new ArrayList<>();
        for (String name : fit.systems().components()) {
            int j = layers.size();
            double[] rates = trace.stream().mapToDouble(step -> step.rates()[j]).toArray();
            layers.add(new Layer.Line(name, j, steps, rates));
        }
        String caption =
                "The rates after each step. At the start, every component that may have failed counts as failed.";
        return new Figure("Iterations", caption, new Axis("Step", Axis.Spacing.FROM_ZERO), RATE, layers);
    }
}
