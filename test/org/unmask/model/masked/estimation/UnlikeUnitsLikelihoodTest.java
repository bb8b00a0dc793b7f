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
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Expansion;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.Covariates;
import org.unmask.testing.Derivatives;
import org.unmask.testing.SeriesData;

/** The likelihood with covariates, with masking by cause, and with both, on every kind of row. */
class UnlikeUnitsLikelihoodTest {
    private static final List<ObservationSchedule> SCHEDULES = List.of(
            new ObservationSchedule(0, 500, ObservationSchedule.CONTINUOUS),
            new ObservationSchedule(80, 700, ObservationSchedule.CONTINUOUS),
            new ObservationSchedule(50, 600, 150));

    private static final LifeData DATA = draw(60, SCHEDULES);
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(60, 0, 1);

    private static LifeData draw(int systems, List<ObservationSchedule> schedules) {
        ComponentModel truth = SeriesData.model(WEIBULL.of(1.2, 900), WEIBULL.of(2, 700), WEIBULL.of(1.5, 800));
        var random = new SplittableRandom(1);
        var builder = new LifeDataBuilder();
        for (int i = 0; i < systems; i++) {
            ObservationSchedule schedule = schedules.get(i % schedules.size());
            SimulatedSystem life = SimulatedSystem.draw(truth, schedule.entry(), random);
            Observation seen = schedule.record(life.age(), life.candidates(0.4, random));
            boolean isTornDown = seen.candidates().size() > 1 && random.nextDouble() < 0.4;
            var unit = Covariates.of(List.of("load", "plant"), random.nextDouble(0.5, 2), i % 2 == 0 ? "A" : "B");
            builder.add((isTornDown ? seen.tornDown(Integer.toString(life.cause() + 1)) : seen).withCovariates(unit));
        }
        List<String> names = List.of("1", "2", "3");
        return builder.build(names, names::indexOf);
    }

    private static DesignMatrix design(LifeData data) {
        return CovariateSettings.of(Settings.DEFAULTS.with(CovariateSettings.COVARIATE, "load:log\nplant"))
                .design(data);
    }

    static Stream<SeriesForm> forms() {
        Optional<ListedSets> byCause = Optional.of(ListedSets.of(DATA));
        return Stream.of(
                        List.of(WEIBULL, WEIBULL, WEIBULL),
                        List.of(LOGNORMAL, WEIBULL, LOGLOGISTIC),
                        List.of(EXPONENTIAL, LFR, GAMMA))
                .flatMap(families -> Stream.of(
                        new SeriesForm(families, false, FixedValues.NONE, design(DATA), Optional.empty()),
                        new SeriesForm(families, false, FixedValues.NONE, DesignMatrix.NONE, byCause),
                        new SeriesForm(families, true, FixedValues.NONE, design(DATA), byCause)));
    }

    private static SeriesLikelihood likelihood(LifeData data, SeriesForm form, Execution execution) {
        double[] centre = Arrays.copyOf(new double[] {0.3, 0.1}, form.design().columns());
        var coordinates = SeriesCoordinates.forSearch(data.components(), form, 300, centre);
        return new SeriesLikelihood(coordinates, data, data.counts(), execution);
    }

    /** With effects that are not 0. */
    private static double[] somePoint(SeriesLikelihood likelihood) {
        SeriesCoordinates coordinates = likelihood.coordinates();
        double[] point = coordinates.point(IntStream.range(0, 3)
                .mapToObj(j -> coordinates.family(j).guess(0.8 + 0.5 * j, 1, 0.2 + 0.1 * j))
                .toArray(Lifetime[]::new));
        for (int i = 1; i <= 3 * coordinates.centre().length; i++) {
            point[point.length - i] = 0.3 - 0.11 * i;
        }
        return point;
    }

    @ParameterizedTest
    @MethodSource("forms")
    void equalsTheDefinition(SeriesForm form) {
        SeriesLikelihood likelihood = likelihood(DATA, form, Execution.SERIAL);
        double[] point = somePoint(likelihood);
        ComponentModel model = likelihood.model(point);
        var rows = new RowProbabilities(DATA, form, model);
        double expected = 0;
        for (int row = 0; row < DATA.size(); row++) {
            double term = Math.log(probability(form.design().modelOf(row, model), row));
            assertThat(rows.logLikelihood(row)).isCloseTo(term, within(1e-8));
            expected += DATA.count(row) * term;
        }
        assertThat(likelihood.value(point)).isCloseTo(expected, within(1e-7));
        SeriesCoordinates coordinates = likelihood.coordinates();
        assertThat(coordinates.point(coordinates.lives(model), model)).containsExactly(point, within(1e-10));
    }

    private static double probability(ComponentModel model, int row) {
        String listed =
                Arrays.stream(DATA.listed(row)).mapToObj(DATA.components()::get).collect(Collectors.joining("|"));
        DoubleUnaryOperator reliability = age -> model.components().stream()
                .mapToDouble(component -> component.life().reliability(age))
                .reduce(1, (a, b) -> a * b);
        DoubleUnaryOperator density = age -> reliability.applyAsDouble(age)
                * Arrays.stream(DATA.candidates(row))
                        .mapToObj(model.components()::get)
                        .mapToDouble(cause -> cause.life().hazard(age) * chance(model, cause, listed))
                        .sum();
        double from = DATA.lastOk(row);
        double to = DATA.time(row);
        double probability = DATA.status(row) == LifeStatus.FAILED_BEFORE
                ? RULE.integrate(u -> (to - from) * density.applyAsDouble(from + (to - from) * u))
                : (DATA.status(row).isFailure() ? density : reliability).applyAsDouble(to);
        return probability / reliability.applyAsDouble(DATA.entry(row));
    }

    private static double chance(ComponentModel model, Component cause, String listed) {
        return model.masking().isEmpty() ? 1 : model.masking().probability(cause.name(), listed);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void derivativesMatchDifferences(SeriesForm form) {
        SeriesLikelihood likelihood = likelihood(DATA, form, Execution.SERIAL);
        double[] point = somePoint(likelihood);

        Derivatives.assertMatchDifferences(likelihood, point);
        assertThat(likelihood.gradient(point))
                .isEqualTo(likelihood.expand(point).gradient());
    }

    @Test
    void theTermsOfSomeRowsAndOfTheRestAddUp() {
        SeriesLikelihood whole = likelihood(DATA, forms().findFirst().orElseThrow(), Execution.SERIAL);
        double[] point = somePoint(whole);
        double sum = Stream.of(true, false)
                .map(even -> ((RegressionTerms) whole.terms()).ofRows(row -> row % 2 == 0 == even))
                .mapToDouble(terms -> new SeriesLikelihood(whole.coordinates(), terms, Execution.SERIAL).value(point))
                .sum();

        assertThat(sum).isCloseTo(whole.value(point), within(1e-9));
    }

    @Test
    void threadsChangeNoDigit() {
        LifeData data = draw(40_000, SCHEDULES.subList(0, 2));
        var form = new SeriesForm(
                List.of(WEIBULL, WEIBULL, WEIBULL), false, FixedValues.NONE, design(data), Optional.empty());
        SeriesLikelihood serial = likelihood(data, form, Execution.SERIAL);
        Expansion expected = serial.expand(somePoint(serial));
        Expansion parallel = likelihood(data, form, Execution.of(3)).expand(somePoint(serial));

        assertThat(parallel.value()).isEqualTo(expected.value());
        assertThat(parallel.hessian()).isDeepEqualTo(expected.hessian());
    }
}
