package org.unmask.model.equivalent;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.data.life.ObservedLives;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.system.ComponentModel;

/** The charts of Equivalent-Failure EM. */
record EquivalentFigures(RateFit fit, ParameterEstimates parameters) {
    private static final int MOST_DESIGNS = 2;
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

    /** The designs that most systems have. */
    List<SystemDesign> commonest() {
        return fit.systems().designs().stream()
                .sorted(Comparator.comparingLong(design -> -design.data().systems()))
                .limit(MOST_DESIGNS)
                .toList();
    }

    Figure reliability(SystemDesign design, Uncertainty<ComponentModel> uncertainty) {
        ReliabilityCurve<ComponentModel> system = RateEstimates.SYSTEM;
        Curve fitted = Curve.of(
                Curve.grid(design.data().oldestAge()),
                age -> system.reliabilityAt(age).of(design::of),
                uncertainty,
                Execution.SERIAL);
        ComponentModel model = design.of(uncertainty.model());
        var observed =
                ObservedLives.of(design.data(), age -> system.cumulativeHazard().at(model, age));
        return new Figure(
                "Systems of " + label(design),
                "The fit to all records, with its band, against the %s of this design. %s"
                        .formatted(Text.count(design.data().systems(), "system"), observed.explanation()),
                Axis.AGE,
                ObservedLives.RELIABILITY,
                List.of(fitted.band("Fitted", 0), observed.reliability()));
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
