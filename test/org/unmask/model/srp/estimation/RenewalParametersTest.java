package org.unmask.model.srp.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Quantity;
import org.unmask.inference.Regression;
import org.unmask.inference.Wald;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.Renewals;
import org.unmask.numerics.Objective;
import org.unmask.testing.Derivatives;
import org.unmask.testing.FitChecks;
import org.unmask.testing.RowLikelihoods;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;
import org.unmask.testing.TestFamilies;

/** Families of one and of three parameters, and parameters that are fixed and regressed. */
class RenewalParametersTest {
    private static final int SOCKETS = 3;

    static List<Lifetime> addedLives() {
        return List.of(TestFamilies.RAYLEIGH.of(4), TestFamilies.BURR.of(4, 3, 0.4));
    }

    private static List<History> simulate(Lifetime life, int systems, double end) {
        var random = new SplittableRandom(1);
        var design = new History("", 0, new double[0], end, SOCKETS);
        return Stream.generate(() -> Renewals.like(design, life, random))
                .limit(systems)
                .toList();
    }

    private static RenewalMaximum fit(List<History> systems, Family family, LikelihoodMethod method) {
        var fleet = new SocketFleet(systems, method);
        return RenewalSearch.maximum(fleet, RenewalForm.of(fleet, family), 1, Execution.SERIAL);
    }

    private static RenewalLikelihood likelihood(List<History> systems, Family family) {
        var fleet = new SocketFleet(systems, LikelihoodMethod.EXACT);
        return new RenewalLikelihood(fleet, RenewalForm.of(fleet, family), ParticleSampling.NONE, Execution.SERIAL);
    }

    @ParameterizedTest
    @MethodSource("addedLives")
    void theExactAndTheSampledFitRecoverAnAddedFamilyWithProfileLimits(Lifetime life) {
        List<History> systems = simulate(life, 80, 12);
        Fit<RenewalModel> exact =
                fit(systems, life.family(), LikelihoodMethod.EXACT).fit();
        RenewalMaximum sampled = fit(systems, life.family(), LikelihoodMethod.SAMPLED);
        assertThat(exact.maximum().converged()).isTrue();
        assertThat(sampled.fit().maximum().converged()).isTrue();
        assertThat(sampled.fit().logLikelihood())
                .isCloseTo(exact.logLikelihood(), within(4 * sampled.errors().ofLogLikelihood()));
        for (int i = 0; i < life.family().dimension(); i++) {
            int index = i;
            Quantity<RenewalModel> parameter = Quantity.positive(model -> model.parameters()[index]);
            Estimate expected = new Wald<>(exact, 0.95).estimate(parameter);
            Estimate found = new Wald<>(sampled.fit(), 0.95).estimate(parameter);
            assertThat(expected.value()).isCloseTo(life.parameters()[i], within(4 * expected.stdError()));
            assertThat(found.value())
                    .isCloseTo(expected.value(), within(4 * sampled.errors().ofEstimates() * expected.stdError()));
            assertThat(found.stdError()).isCloseTo(expected.stdError(), withinPercentage(5));
        }
        FitChecks.assertProfileLimits(exact, exact, 2e-3);
        // An error of 0.3 in the statistic moves a limit by 4% of its distance from the estimate.
        FitChecks.assertProfileLimits(sampled.fit(), exact, 0.3);
    }

    @ParameterizedTest
    @MethodSource("addedLives")
    void addedFamiliesHaveThePosteriorOfAGrid(Lifetime life) {
        List<History> systems = simulate(life, 3, 9);
        var fleet = new SocketFleet(systems, LikelihoodMethod.EXACT);
        Fit<RenewalModel> fit =
                fit(systems, life.family(), LikelihoodMethod.EXACT).fit();
        var terms = new RenewalPosteriorTerms(fleet, LikelihoodMethod.EXACT, fit, 1, Execution.SERIAL);
        FitChecks.assertPosterior(fit, terms, new RenewalModel(life, fleet.sockets()));
    }

    @Test
    void aWeibullWhoseShapeIsFixedAtOneHasThePoissonRate() {
        List<History> systems = simulate(Families.WEIBULL.of(2, 5), 10, 12);
        RenewalLikelihood free = likelihood(systems, Families.WEIBULL);
        Likelihood<RenewalModel> fixed =
                free.parameterMap().orElseThrow().fixing(0, 1).likelihood(free, free::model);
        Derivatives.assertMatchDifferences(fixed, -0.7);
        assertThat(Fit.of(fixed, List.of(new double[1])).model().parameters())
                .containsExactly(
                        new double[] {1, 10.0 * SOCKETS * 12 / free.fleet().failures()}, within(1e-5));
    }

    /** The values are from references/srp.py. */
    @Test
    void aRegressionHasTheReferenceEstimates() {
        Map<String, List<Cells>> bySystem = Tables.rows(Tables.dataSet("sim-srp-covariates.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.text("system"), TreeMap::new, Collectors.toList()));
        List<Objective> systems = new ArrayList<>();
        List<double[]> covariates = new ArrayList<>();
        bySystem.forEach((name, rows) -> {
            double[] failures = rows.stream()
                    .filter(row -> row.text("event").equals("failure"))
                    .mapToDouble(row -> row.number("time"))
                    .toArray();
            double end = rows.get(rows.size() - 1).number("time");
            systems.add(likelihood(List.of(new History(name, 0, failures, end, 8)), Families.WEIBULL));
            // A fleet counts its oldest age as 1, which a third covariate with a fixed effect undoes.
            covariates.add(new double[] {
                Math.log(rows.get(0).number("duty")), rows.get(0).text("site").equals("coast") ? 1 : 0, -Math.log(end)
            });
        });
        ParameterMap own = ParameterMap.of(List.of(""), List.of(Families.WEIBULL), 1);
        var regression = new Regression(
                own, List.of("duty", "site", "unit"), new RowLikelihoods(systems, covariates), Execution.SERIAL);
        Likelihood<double[]> likelihood = regression.map().fixing(4, 1).likelihood(regression, slots -> slots);
        double[] start = {0.5, 2, -0.3, 0.1};
        Derivatives.assertMatchDifferences(likelihood, start);
        FitChecks.assertEstimates(
                likelihood,
                start,
                -378.56319,
                2.572891,
                0.1503,
                9.818656,
                0.59,
                -0.8688242,
                0.1123,
                -0.2558015,
                0.04983);
    }
}
