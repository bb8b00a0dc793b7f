package org.unmask.model.masked.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.life.Families.LFR;
import static org.unmask.life.Families.LOGNORMAL;
import static org.unmask.life.Families.WEIBULL;
import static org.unmask.testing.TestFamilies.BURR;
import static org.unmask.testing.TestFamilies.RAYLEIGH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.Observation;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Regression;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.system.ComponentModel;
import org.unmask.testing.Derivatives;
import org.unmask.testing.FitChecks;
import org.unmask.testing.Observations;
import org.unmask.testing.RowLikelihoods;
import org.unmask.testing.SeriesData;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Families of one and of three parameters, and parameters that are fixed, shared and regressed. */
class SeriesParametersTest {
    private static final double UNIT = 1000;
    private static final ObservationSchedule[] SCHEDULES = {
        new ObservationSchedule(0, 3000, 0), new ObservationSchedule(0, 800, 200), new ObservationSchedule(100, 700, 0)
    };

    private static SeriesForm form(Family... families) {
        return new SeriesForm(List.of(families), false);
    }

    private static SeriesLikelihood likelihood(LifeData data, SeriesForm form) {
        return new SeriesLikelihood(
                new SeriesCoordinates(data.components(), form, UNIT), data, data.counts(), Execution.SERIAL);
    }

    @Test
    void addedFamiliesGetProfileLimitsAndBootstrapReplicates() {
        LifeData data = SeriesData.draw(SeriesData.model(BURR.of(3, 300, 0.5), RAYLEIGH.of(900)), 450, 0.3, SCHEDULES);
        SeriesMaximum fit = SeriesMaximum.of(data, form(BURR, RAYLEIGH), Execution.SERIAL);
        FitChecks.assertProfileLimits(fit.fit(), fit.withEveryComponent(Execution.SERIAL), 2e-3);

        // Weights that drop rows give the fit of the rows that are left.
        double[] weights = new double[data.size()];
        SortedMap<Integer, Long> kept = new TreeMap<>();
        for (int row = 0; row < weights.length; row += 2) {
            weights[row] = data.count(row);
            kept.put(row, data.count(row));
        }
        double[] expected = SeriesMaximum.of(data.condensed(kept), form(BURR, RAYLEIGH), Execution.SERIAL)
                .fit()
                .model()
                .parameters();
        double[] replicate =
                fit.resampling().refit().apply(weights).orElseThrow().parameters();
        for (int i = 0; i < expected.length; i++) {
            assertThat(replicate[i]).isCloseTo(expected[i], withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#added")
    void addedFamiliesHaveThePosteriorOfAGrid(Family family) {
        ComponentModel truth = SeriesData.model(family.guess(1.5, 500, 0.5));
        LifeData data = SeriesData.draw(truth, 15, 0, SCHEDULES);
        Fit<ComponentModel> start =
                SeriesMaximum.of(data, form(family), Execution.SERIAL).withEveryComponent(Execution.SERIAL);
        FitChecks.assertPosterior(
                start, new RowProbabilities.PosteriorTerms(data, form(family), start.likelihood()), truth);
    }

    /** With no failure of its own, a component's limit is where it is expected to cause -log(0.05). */
    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#added")
    void anAddedFamilyThatIsNeverSuspectedGetsThePoissonLimit(Family family) {
        List<Observation> rows = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> Observations.failed(i, List.of("a")))
                .toList();
        SeriesMaximum fit = SeriesMaximum.of(
                Observations.lifeData(List.of("a", "b"), rows), form(WEIBULL, family), Execution.SERIAL);
        Lifetime weakest = fit.weakest(1, 0.95, Execution.SERIAL)
                .orElseThrow()
                .components()
                .get(1)
                .life();
        assertThat(IntStream.rangeClosed(1, 40)
                        .mapToDouble(weakest::cumulativeHazard)
                        .sum())
                .isCloseTo(-Math.log(0.05), within(1e-3));
    }

    /** With the shape k fixed, the scale is (sum of t^k / failures)^(1/k). */
    @Test
    void aFixedShapeGivesTheWeibayesScale() {
        LifeData data =
                SeriesData.draw(SeriesData.model(WEIBULL.of(1.5, 900)), 30, 0, new ObservationSchedule(0, 600, 0));
        SeriesLikelihood free = likelihood(data, form(WEIBULL));
        Likelihood<ComponentModel> fixed = free.coordinates().map().fixing(0, 2).likelihood(free, free::model);
        double sum = IntStream.range(0, data.size())
                .mapToDouble(row -> data.count(row) * Math.pow(data.time(row), 2))
                .sum();
        assertThat(Fit.of(fixed, List.of(new double[1])).model().parameters())
                .containsExactly(new double[] {2, Math.sqrt(sum / data.failures())}, within(1e-3));
    }

    @Test
    void aRegressionStretchesEachComponentsLifeAndHasItsDerivatives() {
        Lifetime[] lives = {LFR.of(1e-3, 1e-6), BURR.of(2, 500, 0.7), LOGNORMAL.of(6.5, 0.8)};
        LifeData data = SeriesData.draw(SeriesData.model(lives), 12, 0.4, SCHEDULES);
        SeriesLikelihood free = likelihood(data, form(LFR, BURR, LOGNORMAL));
        var rows = new RowLikelihoods(List.of(free), List.of(new double[] {0.5, -1}));
        var regression = new Regression(free.coordinates().map(), List.of("x", "y"), rows, Execution.SERIAL);
        double[] effects = {0.4, 0.1, -0.6, 0.2, 0.3, -0.5};
        Lifetime[] atUse = free.coordinates().lives(SeriesData.model(lives));
        double[] slots = DoubleStream.concat(Arrays.stream(free.coordinates().point(atUse)), Arrays.stream(effects))
                .toArray();
        Lifetime[] stretched = new Lifetime[3];
        Arrays.setAll(stretched, j -> atUse[j].rescaled(Math.exp(0.5 * effects[2 * j] - effects[2 * j + 1])));
        assertThat(regression.value(slots))
                .isCloseTo(free.value(free.coordinates().point(stretched)), within(1e-10));
        Derivatives.assertMatchDifferences(regression, slots);
        ParameterMap map = regression.map().fixing(2, 1.7).sharing(7, 9, 11);
        Derivatives.assertMatchDifferences(map.likelihood(regression, all -> all), map.toPoint(slots));
    }

    /** The values are from references/masked.py. */
    @Test
    void aRegressionWithMaskedCausesHasTheReferenceEstimates() {
        List<String> names = List.of("pump", "seal", "valve");
        List<SeriesLikelihood> rows = new ArrayList<>();
        List<double[]> covariates = new ArrayList<>();
        for (Cells row : Tables.rows(Tables.dataSet("sim-masked-covariates.csv"))) {
            Observation seen = row.text("status").equals("failed")
                    ? Observations.failed(
                            row.number("time"), List.of(row.text("candidates").split("\\|")))
                    : Observations.survived(row.number("time"));
            rows.add(likelihood(Observations.lifeData(names, List.of(seen)), form(WEIBULL, WEIBULL, WEIBULL)));
            covariates.add(new double[] {
                Math.log(row.number("load")), row.text("plant").equals("B") ? 1 : 0
            });
        }
        var regression = new Regression(
                rows.get(0).coordinates().map(),
                List.of("load", "plant"),
                new RowLikelihoods(rows, covariates),
                Execution.SERIAL);
        double[][] reference = {
            {1.438377, 0.1101, 1820.164, 223.8, 2.668537, 0.1798, 1189.329, 66.95, 0.8904815, 0.07771, 4809.03, 1294},
            {-0.8742838, 0.2056, -0.01041559, 0.1256, 0.0665112, 0.08259, -0.3523934, 0.06485},
            {-0.7528594, 0.3408, -0.409453, 0.23}
        };
        FitChecks.assertEstimates(
                regression.map().likelihood(regression, slots -> slots),
                new double[12],
                -4119.38837,
                Arrays.stream(reference).flatMapToDouble(Arrays::stream).toArray());
    }
}
