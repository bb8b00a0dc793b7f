package org.unmask.model.masked.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.life.Families.WEIBULL;
import static org.unmask.life.Families.WEIBULL3;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Expansion;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;
import org.unmask.testing.Derivatives;
import org.unmask.testing.SeriesData;

/** Extended families among masked components, with every kind of row. */
class ExtendedSeriesTest {
    private static final String LIVES = "org.unmask.testing.TestFamilies#extendedLives";
    private static final Lifetime OTHER = WEIBULL.of(1.5, 2);
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(80, 0, 1);

    private static LifeData everyKind(Lifetime life, int systems) {
        return SeriesData.draw(
                SeriesData.model(life, OTHER, WEIBULL.of(1, 4)),
                systems,
                0.3,
                new ObservationSchedule(0, 3, ObservationSchedule.CONTINUOUS),
                new ObservationSchedule(0, 2, 0.5),
                new ObservationSchedule(0.1, 3, ObservationSchedule.CONTINUOUS),
                new ObservationSchedule(0.05, 1, ObservationSchedule.AT_END));
    }

    private static SeriesForm form(Lifetime life) {
        return new SeriesForm(List.of(life.family(), WEIBULL, WEIBULL), false);
    }

    private static SeriesLikelihood likelihood(Lifetime life, LifeData data) {
        var coordinates = new SeriesCoordinates(data.components(), form(life), 1);
        return new SeriesLikelihood(coordinates, data, data.counts(), Execution.SERIAL);
    }

    private static double[] truth(SeriesLikelihood likelihood, Lifetime life) {
        return likelihood.coordinates().point(new Lifetime[] {life, OTHER, WEIBULL.of(1, 4)});
    }

    @ParameterizedTest
    @MethodSource(LIVES)
    void derivativesMatchDifferences(Lifetime life) {
        SeriesLikelihood likelihood = likelihood(life, everyKind(life, 40));
        Derivatives.assertMatchDifferences(likelihood, truth(likelihood, life));
    }

    /** Below a shape of 2, the second derivative of the density cannot be integrated across the threshold. */
    @ParameterizedTest
    @ValueSource(doubles = {1.2, 1.6})
    void theCurvatureInAThresholdHoldsWithinAnInspectionInterval(double shape) {
        Lifetime life = WEIBULL3.of(shape, 1.1, 0.2);
        LifeData data = SeriesData.draw(
                SeriesData.model(life, OTHER, WEIBULL.of(1, 4)), 80, 0.3, new ObservationSchedule(0, 2, 0.5));
        SeriesLikelihood likelihood = likelihood(life, data);
        double[] point = truth(likelihood, life);
        double step = 1e-3;
        double[] values = DoubleStream.of(-step, 0, step)
                .map(shift -> likelihood.value(truth(likelihood, WEIBULL3.of(shape, 1.1, 0.2 + shift))))
                .toArray();
        Expansion here = likelihood.expand(point);
        assertThat(here.gradient()[2]).isCloseTo((values[2] - values[0]) / (2 * step), within(1e-3));
        assertThat(here.hessian()[2][2])
                .isCloseTo((values[2] - 2 * values[1] + values[0]) / (step * step), withinPercentage(1));
    }

    @ParameterizedTest
    @MethodSource(LIVES)
    void theChanceOfACauseWithinASpanIsTheIntegralOfItsDensity(Lifetime life) {
        double from = life.threshold();
        double expected = RULE.integrate(u -> {
            double age = from + (3 - from) * Math.pow(u, 8);
            double density = life.hazard(age) * life.reliability(age) * OTHER.reliability(age);
            return 8 * Math.pow(u, 7) * (3 - from) * density;
        });
        SystemLife system = SystemLife.of(new Lifetime[] {life, OTHER}, 2);
        assertThat(system.causeProbabilities(0, 3)[0]).isCloseTo(expected, within(1e-8));
        assertThat(Arrays.stream(system.causeProbabilities(0, Double.POSITIVE_INFINITY))
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource(LIVES)
    void theMaximumIsAtLeastAsLikelyAsTheTruthAndNearIt(Lifetime life) {
        LifeData data = everyKind(life, 300);
        SeriesLikelihood likelihood = likelihood(life, data);
        SeriesMaximum maximum = SeriesMaximum.of(data, form(life), Execution.SERIAL);
        assertThat(maximum.fit().maximum().converged()).isTrue();
        // Twice the gain is chi-squared with at most nine degrees of freedom.
        assertThat(maximum.fit().logLikelihood() - likelihood.value(truth(likelihood, life)))
                .isBetween(0.0, 14.0);
    }

    @Test
    void aLargeTableKeepsTheFirstFailuresThatDecideItsThreshold() {
        Lifetime life = WEIBULL3.of(1.3, 1, 5);
        LifeData data = SeriesData.draw(
                SeriesData.model(life), 20_000, 0, new ObservationSchedule(0, 7, ObservationSchedule.CONTINUOUS));
        SeriesMaximum maximum = SeriesMaximum.of(data, new SeriesForm(List.of(WEIBULL3), false), Execution.SERIAL);
        ComponentModel model = maximum.fit().model();
        assertThat(maximum.condensed()).isPresent();
        assertThat(maximum.fit().maximum().converged()).isTrue();
        assertThat(model.parameters()).containsExactly(life.parameters(), within(0.03));
        assertThat(model.parameters()[2]).isBetween(4.995, data.time(0));
    }
}
