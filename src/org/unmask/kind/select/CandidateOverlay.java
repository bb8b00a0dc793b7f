package org.unmask.kind.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.ObservedLives;
import org.unmask.inference.Model;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/** The candidates' curves over the data. */
public final class CandidateOverlay {
    private static final int POINTS = 201;

    private CandidateOverlay() {}

    public static <M extends Model> Figure of(
            List<CandidateFit<M>> ranked,
            Function<M, DoubleUnaryOperator> curve,
            Layer observed,
            Axis y,
            double oldest) {
        double[] ages = Vectors.grid(0, oldest, POINTS);
        List<Layer> layers = new ArrayList<>();
        for (CandidateFit<M> fit : ranked) {
            double[] values = Arrays.stream(ages).map(curve.apply(fit.model())).toArray();
            layers.add(new Layer.Line(layers.size() + 1 + ". " + fit.name(), layers.size(), ages, values));
        }
        String caution = " Candidates that agree here may still differ widely at greater ages.";
        if (!ranked.get(0).model().effects().isEmpty()) {
            // The pooled data are those of other conditions.
            String caption = "Each candidate's fit, by rank, for a unit at the use condition." + caution;
            return new Figure("The candidates at the use condition", caption, Axis.AGE, y, layers);
        }
        layers.add(observed);
        String caption = "Each candidate's fit, by rank, over an estimate that assumes no model." + caution;
        return new Figure("The candidates against the data", caption, Axis.AGE, y, layers);
    }

    /** The reliability of the systems of a life table; the function gives the model of one such system. */
    public static Figure ofLives(
            List<CandidateFit<ComponentModel>> ranked, LifeData data, UnaryOperator<ComponentModel> system) {
        Function<ComponentModel, DoubleUnaryOperator> hazard =
                model -> SystemLife.of(system.apply(model))::cumulativeHazard;
        var observed = new ObservedLives(data, hazard.apply(ranked.get(0).model()));
        var reliability = hazard.andThen(cumulative -> cumulative.andThen(value -> Math.exp(-value)));
        return of(ranked, reliability, observed.reliability(), ObservedLives.RELIABILITY, data.oldestAge());
    }
}
