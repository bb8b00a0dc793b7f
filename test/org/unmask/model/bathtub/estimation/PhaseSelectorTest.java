package org.unmask.model.bathtub.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.numerics.Vectors;

class PhaseSelectorTest {
    private static final List<History> FLEET = Fleets.draw(Fleets.BATHTUB, 60, 1);
    private static final SelectedPhases FREE = fit(IntensityForm.BATHTUB, Map.of(), FLEET);
    private static final Uncertainty<IntensityModel> ENVELOPE = FREE.uncertainty(true, 0.95, Execution.SERIAL);

    private static SelectedPhases fit(IntensityForm shape, Map<ChangePoint, Double> given, List<History> fleet) {
        return new PhaseSelector(shape, Algorithm.DIRECT, given, 3, 0, 10).fit(fleet, Execution.SERIAL);
    }

    static Stream<Arguments> smallFleets() {
        return Stream.of(Fleets.BATHTUB, Fleets.STEP, Fleets.VEE, Fleets.CONSTANT)
                .flatMap(model -> IntStream.rangeClosed(1, 3).mapToObj(seed -> Arguments.of(model, seed)));
    }

    @ParameterizedTest
    @MethodSource("smallFleets")
    void noPairOfChangePointsOnAFineGridBeatsTheSearch(BathtubModel truth, int seed) {
        List<History> fleet = Fleets.draw(truth, 3, seed);
        PooledFleet pooled = PooledFleet.of(fleet);
        double[] failures = pooled.failures().ages();
        var range = new AgeRange(failures[2], failures[failures.length - 3] - 1e-3);
        double[] ages = DoubleStream.concat(
                        Arrays.stream(Vectors.grid(range.low(), range.high(), 25)),
                        Arrays.stream(failures).map(age -> age - 1e-3))
                .filter(range::contains)
                .toArray();
        var profile = new ChangePointProfile(pooled, range, range, IntensityAssumptions.plain(10), Execution.SERIAL);
        double best = Double.NEGATIVE_INFINITY;
        for (double gamma0 : ages) {
            for (double gamma1 : ages) {
                if (gamma0 <= gamma1) {
                    ProfilePoint trial =
                            profile.fit(gamma0, gamma1, profile.shapeStarts(GAMMA1, ChangePointProfile.NEUTRAL));
                    best = Math.max(best, Fleets.logLikelihood(trial.model(), fleet));
                }
            }
        }
        IntensityModel found = fit(IntensityForm.BATHTUB, Map.of(), fleet).fit().model();
        assertThat(Fleets.logLikelihood(found, fleet)).isGreaterThan(best - 2 * ChangePointScan.TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("smallFleets")
    void emAndNewtonReachTheSameMaximum(BathtubModel truth, int seed) {
        List<History> fleet = Fleets.draw(truth, 3, seed);
        SelectedPhases em =
                new PhaseSelector(IntensityForm.BATHTUB, Algorithm.EM, Map.of(), 3, 0, 10).fit(fleet, Execution.SERIAL);
        assertThat(em.fit().maximum().converged()).isTrue();
        assertThat(em.fit().logLikelihood())
                .isCloseTo(fit(IntensityForm.BATHTUB, Map.of(), fleet).fit().logLikelihood(), within(1e-8));
    }

    @Test
    void theReducedModelsOfOneSystemHaveTheirClosedForms() {
        double[] ages = {18, 30, 82, 113, 121, 126};
        List<History> pump = List.of(new History("pump", 0, ages, 126, 1));
        double shape = 6 / Arrays.stream(ages).map(age -> Math.log(126 / age)).sum();
        var powerLaw = (PowerLawModel)
                fit(IntensityForm.POWER_LAW, Map.of(), pump).fit().model();
        assertThat(powerLaw.shape()).isCloseTo(shape, within(1e-6));
        assertThat(powerLaw.expected(126)).isCloseTo(6, within(1e-5));
        assertThat(fit(IntensityForm.CONSTANT, Map.of(), pump).fit().model().intensity(1))
                .isCloseTo(6.0 / 126, within(3e-8));
    }

    @Test
    void theGuardBoundsAFleetThatEndsWithTiedFailures() {
        double[] ages = {10, 30, 50, 70, 100, 100, 100, 100};
        var model = (BathtubModel) fit(IntensityForm.BATHTUB, Map.of(), List.of(new History("a", 0, ages, 100, 1)))
                .fit()
                .model();
        assertThat(model.wearOut().start()).isLessThan(50);
        assertThat(model.wearOut().shape()).isEqualTo(10);
    }

    @Test
    void aChangePointsLimitsAreWhereItsProfileHasFallenByHalfOfChiSquared() {
        Estimate gamma0 = ENVELOPE.estimate(IntensityParameter.GAMMA0.quantity());
        for (double limit : new double[] {gamma0.lower(), gamma0.upper()}) {
            double there = fit(IntensityForm.BATHTUB, Map.of(GAMMA0, limit), FLEET)
                    .fit()
                    .logLikelihood();
            assertThat(FREE.fit().logLikelihood() - there).isCloseTo(1.92, within(0.05));
        }
    }

    @Test
    void aStepInTheIntensityGetsSiegmundsWiderLimits() {
        List<History> fleet = Fleets.draw(Fleets.STEP, 60, 1);
        SelectedPhases free = fit(IntensityForm.BATHTUB, Map.of(), fleet);
        double lower = free.uncertainty(true, 0.95, Execution.SERIAL)
                .estimate(IntensityParameter.GAMMA1.quantity())
                .lower();
        double there =
                fit(IntensityForm.BATHTUB, Map.of(GAMMA1, lower), fleet).fit().logLikelihood();
        assertThat(free.fit().logLikelihood() - there).isCloseTo(7.35 / 2, within(0.1));
    }

    @Test
    void otherLimitsAreTheWidestThatAnyPlausibleChangePointLeaves() {
        Quantity<IntensityModel> beta2 = IntensityParameter.BETA2.quantity();
        Estimate gamma1 = ENVELOPE.estimate(IntensityParameter.GAMMA1.quantity());
        double gamma0 = IntensityParameter.GAMMA0.quantity().value(FREE.fit().model());
        var limits = new DescriptiveStatistics();
        for (double age : Vectors.grid(gamma1.lower(), gamma1.upper(), 40)) {
            SelectedPhases held = fit(IntensityForm.BATHTUB, Map.of(GAMMA0, gamma0, GAMMA1, age), FLEET);
            double left = 3.8415 - 2 * (FREE.fit().logLikelihood() - held.fit().logLikelihood());
            if (left > 0) {
                double confidence = new ChiSquaredDistribution(1).cumulativeProbability(left);
                Estimate e =
                        held.uncertainty(true, confidence, Execution.SERIAL).estimate(beta2);
                limits.addValue(e.lower());
                limits.addValue(e.upper());
            }
        }
        assertThat(ENVELOPE.estimate(beta2).lower()).isCloseTo(limits.getMin(), withinPercentage(3));
        assertThat(ENVELOPE.estimate(beta2).upper()).isCloseTo(limits.getMax(), withinPercentage(3));
    }

    @Test
    void drawsVaryTheChangePointsAndSpreadLikeTheStandardErrors() {
        List<IntensityModel> draws = ENVELOPE.draws(400, 1);
        assertThat(draws).hasSize(400).isEqualTo(ENVELOPE.draws(400, 1));
        for (var quantity : List.of(
                IntensityParameter.GAMMA1.quantity(), Quantity.<IntensityModel>positive(m -> m.expected(120)))) {
            var spread = new DescriptiveStatistics(
                    draws.stream().mapToDouble(quantity::value).toArray());
            assertThat(spread.getStandardDeviation())
                    .isCloseTo(ENVELOPE.estimate(quantity).stdError(), withinPercentage(15));
        }
    }

    @Test
    void countsByPeriodAndGapsRecoverTheTruthAndAreNotBeatenByIt() {
        List<History> fleet = Fleets.drawByPeriod(Fleets.BATHTUB, 120, 1);
        SelectedPhases free = fit(IntensityForm.BATHTUB, Map.of(), fleet);
        assertThat(free.fit().logLikelihood())
                .isCloseTo(Fleets.logLikelihood(free.fit().model(), fleet), within(1e-7))
                .isGreaterThan(fit(IntensityForm.BATHTUB, Map.of(GAMMA0, 20.0, GAMMA1, 80.0), fleet)
                        .fit()
                        .logLikelihood());
        for (double age : new double[] {10, 50, 120}) {
            assertThat(free.fit().model().expected(age)).isCloseTo(Fleets.BATHTUB.expected(age), withinPercentage(20));
        }
    }
}
