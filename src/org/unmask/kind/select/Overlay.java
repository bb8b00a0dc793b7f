package org.unmask.kind.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.ObservedLives;
import org.unmask.inference.Model;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.system.ComponentModel;

/** The candidates' curves over the data. */
public final class Overlay {
    private static final int POINTS = 201;

    private Overlay() {}

    public static <D> Figure of(
            List<FittedCandidate<D>> entries,
            Function<Model, DoubleUnaryOperator> curve,
            Layer observed,
            Axis y,
            double oldest) {
        double[] ages = Vectors.grid(0, oldest, POINTS);
        List<Layer> layers = new ArrayList<>();
        for (FittedCandidate<D> entry : entries) {
            double[] values =
                    Arrays.stream(ages).map(curve.apply(entry.peak().model())).toArray();
            layers.add(new Layer.Line(layers.size() + 1 + ". " + entry.name(), layers.size(), ages, values));
        }
        layers.add(observed);
        return new Figure(
                "The candidates against the data",
                "Each candidate's fit, by rank, over an estimate that assumes no model. Candidates that agree here may"
                        + " still differ widely at greater ages.",
                Axis.AGE,
                y,
                layers);
    }

    /** The reliability of the systems of a life table; the function gives the model of one such system. */
    public static <D> Figure ofLives(
            List<FittedCandidate<D>> entries, LifeData data, Function<Model, ComponentModel> system) {
        Function<Model, DoubleUnaryOperator> hazard = system.andThen(LifeSample::cumulativeHazard);
        Layer observed = ObservedLives.of(
                        data, hazard.apply(entries.get(0).peak().model()))
                .reliability();
        return of(
                entries,
                hazard.andThen(cumulative -> cumulative.andThen(value -> Math.exp(-value))),
                observed,
                ObservedLives.RELIABILITY,
                data.oldestAge());
    }
}
