package org.unmask.model.masked.estimation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Roots;
import org.unmask.numerics.Vectors;
import org.unmask.system.ComponentModel;

/**
 * Life data without a failure. The likelihood is exp(-expected failures), so the lives at which the failures expected
 * are -ln(1 - confidence) are exact one-sided limits. For a Weibull of known shape that is Weibayes.
 */
public final class ZeroFailures {
    private final LifeData data;
    private final SeriesLikelihood likelihood;
    private final DesignMatrix design;

    /** Some system must have been observed for some time. */
    public ZeroFailures(LifeData data, SeriesForm form, Execution execution) {
        this.data = data;
        var coordinates = new SeriesCoordinates(data.components(), form, data.oldestAge());
        likelihood = new SeriesLikelihood(coordinates, data, data.counts(), execution);
        design = form.design().on(data);
    }

    /** Whether each component has one unknown, which sets the scale of its life. */
    public boolean hasOnlyScales() {
        List<ModelParameter> free = likelihood.coordinates().map().free();
        return free.stream().map(ModelParameter::component).toList().equals(data.components())
                && free.stream().allMatch(each -> each.parameter().role().timePower() != 0)
                && IntStream.range(0, free.size())
                        .noneMatch(j -> likelihood
                                .coordinates()
                                .form()
                                .hasFixedScale(j, data.components().get(j)));
    }

    /** The model under which each component is expected to have caused the given number of failures. */
    public ComponentModel expecting(double[] failures) {
        return likelihood.model(point(failures));
    }

    /** The likelihood at such a model. It has no maximum. */
    public Fit<ComponentModel> at(double[] failures) {
        double[] point = point(failures);
        return new Fit<>(likelihood, new Maximum(point, likelihood.expand(point), true, 0));
    }

    private double[] point(double[] failures) {
        SeriesCoordinates coordinates = likelihood.coordinates();
        List<Lifetime> guesses = IntStream.range(0, failures.length)
                .mapToObj(j -> coordinates.family(j).guess(1, 1, 1))
                .toList();
        double[] guess = coordinates.point(guesses.toArray(Lifetime[]::new));
        Lifetime[] lives = coordinates.lives(guess);
        Effects effects = coordinates.model(guess).effects();
        for (int j = 0; j < lives.length; j++) {
            Lifetime life = lives[j];
            double[] own = design.slots(List.of(data.components().get(j)), effects);
            DoubleUnaryOperator atPace = pace -> expected(life.rescaled(coordinates.unit() / pace), own);
            double pace = Roots.invert(atPace, failures[j], 1);
            lives[j] = pace > 0 && Double.isFinite(pace) ? life.rescaled(1 / pace) : life;
        }
        return coordinates.point(lives);
    }

    private double expected(Lifetime life, double[] effects) {
        double[] multipliers = new double[effects.length];
        double sum = 0;
        for (int row = 0; row < data.size(); row++) {
            double pace = Math.exp(-Vectors.dot(effects, design.multipliers(row, multipliers)));
            double seen = life.cumulativeHazard(pace * data.time(row)) - life.cumulativeHazard(pace * data.entry(row));
            sum += data.count(row) * seen;
        }
        return sum;
    }
}
