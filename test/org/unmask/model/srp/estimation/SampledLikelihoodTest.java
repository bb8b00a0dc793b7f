package org.unmask.model.srp.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Wald;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.Renewals;

class SampledLikelihoodTest {
    private static final Lifetime LIFE = Families.WEIBULL.of(3.9, 7.7);
    private static final Execution TWO_THREADS = Execution.of(2);

    private static List<History> simulate(int systems, int sockets, double end) {
        var random = new SplittableRandom(1);
        var design = new History("", 0, new double[0], end, sockets);
        return Stream.generate(() -> Renewals.like(design, LIFE, random))
                .limit(systems)
                .toList();
    }

    @Test
    void theLikelihoodIsUnbiasedEvenWithFewParticles() {
        List<History> systems = List.of(new History("", 0, new double[] {4, 7, 7, 9, 12, 13, 15, 19, 20}, 20, 4));
        double exact = new SocketFleet(systems, LikelihoodMethod.EXACT)
                .logLikelihoods(system -> LIFE, ParticleSampling.NONE, TWO_THREADS)[0];
        var fleet = new SocketFleet(systems, LikelihoodMethod.SAMPLED);
        var ratios = new DescriptiveStatistics(IntStream.range(0, 20_000)
                .mapToDouble(
                        seed -> fleet.logLikelihoods(system -> LIFE, new ParticleSampling(4, seed), TWO_THREADS)[0])
                .map(sampled -> Math.exp(sampled - exact))
                .toArray());
        assertThat(ratios.getMean()).isCloseTo(1, within(4 * ratios.getStandardDeviation() / Math.sqrt(ratios.getN())));
    }

    @Test
    void repeatProbabilitiesAreThoseOfTheExactPass() {
        List<History> systems = simulate(1, 6, 16);
        var sampling = new ParticleSampling(40_000, 1);
        assertThat(new SocketFleet(systems, LikelihoodMethod.SAMPLED)
                        .repeatProbabilities(system -> LIFE, sampling, TWO_THREADS)
                        .get(0))
                .containsExactly(
                        new SocketFleet(systems, LikelihoodMethod.EXACT)
                                .repeatProbabilities(system -> LIFE, sampling, TWO_THREADS)
                                .get(0),
                        within(0.02));
    }

    @Test
    void theReportedMonteCarloErrorIsTheRealOne() {
        var fleet = new SocketFleet(simulate(10, 4, 20), LikelihoodMethod.SAMPLED);
        Lifetime rescaled = LIFE.rescaled(1 / fleet.oldestAge());
        var values = new DescriptiveStatistics();
        var scores = new DescriptiveStatistics();
        var reported = new LikelihoodContribution(2);
        int runs = 300;
        for (int seed = 0; seed < runs; seed++) {
            LikelihoodContribution run =
                    fleet.expand(rescaled, system -> 1, new ParticleSampling(256, seed), TWO_THREADS);
            values.addValue(run.logLikelihood().value);
            scores.addValue(run.logLikelihood().slope(0));
            reported.variance().add(1.0 / runs, run.variance());
        }
        // A standard deviation from 300 runs has an error of 4%.
        assertThat(Math.sqrt(reported.variance().value)).isCloseTo(values.getStandardDeviation(), withinPercentage(16));
        assertThat(Math.sqrt(reported.variance().curvature(0, 0)))
                .isCloseTo(scores.getStandardDeviation(), withinPercentage(16));
    }

    @Test
    void sixteenSocketsWithSixtyFailuresRecoverTheirParameters() {
        var fleet = new SocketFleet(simulate(20, 16, 29.5), LikelihoodMethod.AUTO);
        assertThat(fleet.failures() / (double) fleet.size()).isCloseTo(60, within(2.0));
        RenewalMaximum fit = RenewalSearch.maximum(fleet, RenewalForm.of(fleet, Families.WEIBULL), 1, TWO_THREADS);
        assertThat(fit.fit().maximum().converged()).isTrue();
        assertThat(fit.errors().ofEstimates()).isLessThan(0.1);
        var wald = new Wald<>(fit.fit(), 0.95);
        for (int i = 0; i < 2; i++) {
            int index = i;
            Estimate estimate = wald.estimate(Quantity.positive(model -> model.parameters()[index]));
            assertThat(estimate.value()).isCloseTo(LIFE.parameters()[i], within(3 * estimate.stdError()));
            assertThat(estimate.stdError()).isLessThan(0.06 * estimate.value());
        }
    }
}
