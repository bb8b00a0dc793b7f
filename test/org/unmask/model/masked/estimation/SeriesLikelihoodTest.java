package org.unmask.model.masked.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.life.Families.EXPONENTIAL;
import static org.unmask.life.Families.GAMMA;
import static org.unmask.life.Families.LFR;
import static org.unmask.life.Families.LOGLOGISTIC;
import static org.unmask.life.Families.LOGNORMAL;
import static org.unmask.life.Families.WEIBULL;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.execution.Execution;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Expansion;
import org.unmask.system.ComponentModel;
import org.unmask.testing.Derivatives;
import org.unmask.testing.Observations;
import org.unmask.testing.SeriesData;
import org.unmask.testing.TestFamilies;

class SeriesLikelihoodTest {
    private static final LifeData EVERY_KIND = SeriesData.draw(
            SeriesData.model(WEIBULL.of(0.9, 900), WEIBULL.of(2, 500), WEIBULL.of(1.3, 700)),
            40,
            0.5,
            new ObservationSchedule(0, 500, ObservationSchedule.CONTINUOUS),
            new ObservationSchedule(0, 600, 150),
            new ObservationSchedule(80, 700, ObservationSchedule.CONTINUOUS),
            new ObservationSchedule(50, 400, ObservationSchedule.AT_END));

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(80, 0, 1);

    static Stream<SeriesForm> forms() {
        return Stream.concat(
                TestFamilies.all().stream().map(family -> new SeriesForm(Collections.nCopies(3, family), false)),
                Stream.of(
                        new SeriesForm(Collections.nCopies(3, WEIBULL), true),
                        new SeriesForm(List.of(WEIBULL, EXPONENTIAL, WEIBULL), true),
                        new SeriesForm(List.of(TestFamilies.RAYLEIGH, TestFamilies.BURR, LFR), false),
                        new SeriesForm(List.of(WEIBULL, TestFamilies.BURR, WEIBULL), true),
                        new SeriesForm(List.of(GAMMA, LFR, LOGNORMAL), false),
                        new SeriesForm(List.of(EXPONENTIAL, LOGLOGISTIC, WEIBULL), false)));
    }

    private static SeriesLikelihood likelihood(LifeData data, SeriesForm form, Execution execution) {
        var coordinates = new SeriesCoordinates(data.components(), form, 300);
        return new SeriesLikelihood(coordinates, data, data.counts(), execution);
    }

    private static double[] somePoint(SeriesLikelihood likelihood) {
        SeriesCoordinates coordinates = likelihood.coordinates();
        return coordinates.point(IntStream.range(0, coordinates.components())
                .mapToObj(j -> coordinates.family(j).guess(0.8 + 0.5 * j, 1, 0.2 + 0.1 * j))
                .toArray(Lifetime[]::new));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void equalsTheDefinition(SeriesForm form) {
        SeriesLikelihood likelihood = likelihood(EVERY_KIND, form, Execution.SERIAL);
        double[] point = somePoint(likelihood);
        ComponentModel model = likelihood.model(point);
        var rows = new RowProbabilities(EVERY_KIND, form, model);
        double expected = 0;
        for (int row = 0; row < EVERY_KIND.size(); row++) {
            double term = Math.log(probability(model, row));
            assertThat(rows.logLikelihood(row)).isCloseTo(term, within(1e-8));
            expected += EVERY_KIND.count(row) * term;
        }
        assertThat(likelihood.value(point)).isCloseTo(expected, within(1e-7));
    }

    private static double probability(ComponentModel model, int row) {
        DoubleUnaryOperator reliability = age -> model.components().stream()
                .mapToDouble(component -> component.life().reliability(age))
                .reduce(1, (a, b) -> a * b);
        DoubleUnaryOperator density = age -> reliability.applyAsDouble(age)
                * Arrays.stream(EVERY_KIND.candidates(row))
                        .mapToDouble(j -> model.components().get(j).life().hazard(age))
                        .sum();
        double from = EVERY_KIND.lastOk(row);
        double to = EVERY_KIND.time(row);
        // The eighth power smooths a hazard that is infinite at age 0.
        double probability = EVERY_KIND.status(row) == LifeStatus.FAILED_BEFORE
                ? RULE.integrate(u ->
                        8 * Math.pow(u, 7) * (to - from) * density.applyAsDouble(from + (to - from) * Math.pow(u, 8)))
                : (EVERY_KIND.status(row).isFailure() ? density : reliability).applyAsDouble(to);
        return probability / reliability.applyAsDouble(EVERY_KIND.entry(row));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void derivativesMatchDifferences(SeriesForm form) {
        SeriesLikelihood likelihood = likelihood(EVERY_KIND, form, Execution.SERIAL);
        double[] point = somePoint(likelihood);
        var pivots = new PivotedCoordinates(likelihood.coordinates(), new double[] {-0.3, 0.2, 0.5});

        Derivatives.assertMatchDifferences(likelihood, point);
        Derivatives.assertMatchDifferences(pivots.of(likelihood), pivots.fromOwn(point));
        assertThat(likelihood.gradient(point))
                .isEqualTo(likelihood.expand(point).gradient());
    }

    @Test
    void aFixedShapeKeepsItsPivot() {
        var free = likelihood(EVERY_KIND, new SeriesForm(Collections.nCopies(3, WEIBULL), false), Execution.SERIAL);
        SeriesLikelihood held = free.with(free.coordinates().fixing(1, 0, WEIBULL.of(2.5, 1)));
        var pivots = new PivotedCoordinates(held.coordinates(), new double[] {-0.3, 0.2, 0.5});
        double[] point = somePoint(held);
        assertThat(point).hasSize(5);
        assertThat(held.model(point).parameters()[2]).isCloseTo(2.5, within(1e-14));
        assertThat(pivots.toOwn(pivots.fromOwn(point))).containsExactly(point, within(1e-14));
        Derivatives.assertMatchDifferences(pivots.of(held), pivots.fromOwn(point));
    }

    @Test
    void aLinearHazardOfZeroStillHasItsSlope() {
        var data = Observations.lifeData(
                List.of("a", "b"),
                List.of(
                        Observations.failed(100, List.of("a", "b")),
                        Observations.failed(400, List.of("a")),
                        Observations.failedBetween(0, 200, List.of("a"))));
        var likelihood = likelihood(data, new SeriesForm(List.of(LFR, LFR), false), Execution.SERIAL);

        assertThat(likelihood.gradient(new double[] {1, 1, 0, 0}))
                .containsExactly(likelihood.gradient(new double[] {1, 1, 1e-9, 1e-9}), within(1e-7));
    }

    @Test
    void maskedHazardsThatUnderflowKeepTheirLogarithm() {
        var data = Observations.lifeData(List.of("a", "b"), List.of(Observations.failed(150, List.of("a", "b"))));
        var likelihood = likelihood(data, new SeriesForm(List.of(WEIBULL, WEIBULL), false), Execution.SERIAL);
        double[] point = {Math.log(5000), 0, Math.log(5000), 0};

        assertThat(likelihood.value(point))
                .isCloseTo(
                        Math.log(2)
                                + likelihood
                                        .model(point)
                                        .components()
                                        .get(0)
                                        .life()
                                        .logHazard(150),
                        within(1e-8));
    }

    @Test
    void threadsChangeNoDigit() {
        LifeData data = SeriesData.draw(
                SeriesData.TOWELL, 50_000, 0.3, new ObservationSchedule(0, 400, ObservationSchedule.CONTINUOUS));
        var form = new SeriesForm(Collections.nCopies(5, WEIBULL), false);
        SeriesLikelihood serial = likelihood(data, form, Execution.SERIAL);
        Expansion expected = serial.expand(somePoint(serial));
        Expansion parallel = likelihood(data, form, Execution.of(3)).expand(somePoint(serial));

        assertThat(parallel.value()).isEqualTo(expected.value());
        assertThat(parallel.hessian()).isDeepEqualTo(expected.hessian());
    }
}
