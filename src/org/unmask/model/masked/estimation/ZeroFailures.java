package org.unmask.model.masked.estimation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Roots;
import org.unmask.system.ComponentModel;

/**
 * Life data without a failure. The likelihood is exp(-expected failures), so the lives at which the failures expected
 * are -ln(1 - confidence) are exact one-sided limits. For a Weibull of known shape that is Weibayes.
 */
public final class ZeroFailures {
    private final LifeData data;
    private final SeriesLikelihood likelihood;

    /** Some system must have been observed for some time. */
    public ZeroFailures(LifeData data, SeriesForm form, Execution execution) {
        this.data = data;
        var coordinates = new SeriesCoordinates(data.components(), form, data.oldestAge());
        likelihood = new SeriesLikelihood(
                coordinates, new LikelihoodTerms(data, data.counts(), coordinates.unit()), execution);
    }

    /** Whether each component has one unknown, which sets the scale of its life. */
    public boolean hasOnlyScales() {
        return likelihood.bounds().dimension() == data.components().size();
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
        Lifetime[] lives = coordinates.lives(coordinates.point(guesses.toArray(Lifetime[]::new)));
        for (int j = 0; j < lives.length; j++) {
            Lifetime life = lives[j];
            DoubleUnaryOperator atPace = pace -> expected(life.rescaled(coordinates.unit() / pace));
            lives[j] = life.rescaled(1 / Roots.invert(atPace, failures[j], 1));
        }
        return coordinates.point(lives);
    }

    private double expected(Lifetime life) {
        double sum = 0;
        for (int row = 0; row < data.size(); row++) {
            sum += data.count(row) * (life.cumulativeHazard(data.time(row)) - life.cumulativeHazard(data.entry(row)));
        }
        return sum;
    }
}
