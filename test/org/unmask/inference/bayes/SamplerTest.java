package org.unmask.inference.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.Quantity;
import org.unmask.numerics.Vectors;
import org.unmask.system.ComponentModel;

class SamplerTest {
    private static final double[] AGES = {0.3, 0.9, 1.4, 0.1, 2.2, 0.6, 1.1, 0.4};
    private static final double EXPOSURE = 7;
    private static final Prior.Gamma PRIOR = new Prior.Gamma(2, 0.5);

    private static Posterior<ComponentModel> sample(SeparateLives data, int draws, Execution execution) {
        List<Prior> priors = Collections.nCopies(data.ages().length, PRIOR);
        return new Sampler(4, draws, 500, 1).sample(data.fit(), data, priors, 1, execution);
    }

    private static Estimate rate(Posterior<ComponentModel> posterior, int component) {
        return posterior.uncertainty(0.95).estimate(Quantity.positive(model -> model.parameters()[component]));
    }

    private static void assertConjugate(Posterior<ComponentModel> posterior, int component, double[] ages) {
        double shape = PRIOR.shape() + ages.length;
        double rate = 1 / PRIOR.scale() + Arrays.stream(ages).sum();
        ChainDiagnostics mixing = ChainDiagnostics.of(posterior.trace(component));
        assertThat(mixing.bulkSize()).isGreaterThan(1500);
        assertThat(rate(posterior, component).value()).isCloseTo(shape / rate, within(4 * mixing.meanError()));
        assertThat(rate(posterior, component).stdError()).isCloseTo(Math.sqrt(shape) / rate, withinPercentage(8));
    }

    /** Left out, a failure has the density a b^a / (b + t)^(a + 1) under the gamma(a, rate b) of the rest. */
    private static void assertOrdinates(PredictiveOrdinates ordinates) {
        double a = PRIOR.shape() + AGES.length - 1;
        double all = 1 / PRIOR.scale() + EXPOSURE;
        double[] exact = Arrays.stream(AGES)
                .map(age -> Math.log(a) + a * Math.log(all - age) - (a + 1) * Math.log(all))
                .toArray();
        assertThat(ordinates.logCpo()).containsExactly(exact, within(0.04));
        assertThat(ordinates.lpmlError()).isBetween(0.002, 0.06);
        assertThat(ordinates.lpml()).isCloseTo(Arrays.stream(exact).sum(), within(4 * ordinates.lpmlError()));
    }

    @Test
    void findsAConjugatePosteriorWithItsOrdinatesAndShortestInterval() {
        var posterior = sample(new SeparateLives(new double[][] {AGES}, 0), 10_000, Execution.SERIAL);
        assertConjugate(posterior, 0, AGES);
        assertOrdinates(posterior.ordinates());
        var exact = new GammaDistribution(PRIOR.shape() + AGES.length, 1 / (1 / PRIOR.scale() + EXPOSURE));
        Estimate rate = rate(posterior, 0);
        assertThat(exact.probability(rate.lower(), rate.upper())).isCloseTo(0.95, within(0.006));
        assertThat(exact.density(rate.lower())).isCloseTo(exact.density(rate.upper()), withinPercentage(30));
    }

    @Test
    void staysExactWhenTheLikelihoodIsANoisyEstimate() {
        var posterior = sample(new SeparateLives(new double[][] {AGES}, 0.45), 20_000, Execution.SERIAL);
        assertConjugate(posterior, 0, AGES);
        assertOrdinates(posterior.ordinates());
    }

    @Test
    void mixesWithDozensOfSkewedParameters() {
        double[][] ages = IntStream.range(0, 36)
                .mapToObj(i -> new double[] {0.2 * Math.pow(1.3, i)})
                .toArray(double[][]::new);
        var posterior = sample(new SeparateLives(ages, 0), 1000, Execution.of(2));
        for (int i = 0; i < ages.length; i++) {
            assertConjugate(posterior, i, ages[i]);
        }
    }

    @Test
    void givesTheSameDrawsOnAnyNumberOfThreads() {
        var data = new SeparateLives(new double[][] {{0.5}, {2}, {7}}, 0);
        assertThat(sample(data, 100, Execution.of(3)).trace(1))
                .isDeepEqualTo(sample(data, 100, Execution.SERIAL).trace(1));
    }

    @Test
    void stopsWhenCancelled() {
        var data = new SeparateLives(new double[][] {AGES}, 0);
        var cancelled = Execution.of(1, (fraction, activity) -> {}, () -> true);
        assertThatThrownBy(() -> sample(data, 100, cancelled)).isInstanceOf(CancellationException.class);
    }

    @Test
    void theGuidingGradientMatchesTheDensityUnderEveryKindOfPrior() {
        List<Prior> priors = List.of(
                PRIOR,
                new Prior.Normal(1, 0.5),
                new Prior.Lognormal(0, 1),
                new Prior.Uniform(0.2, 3),
                new Prior.Triangular(0.1, 0.4, 3));
        var data = new SeparateLives(Collections.nCopies(5, AGES).toArray(double[][]::new), 0);
        List<ModelParameter> parameters = data.parameterMap().orElseThrow().free();
        List<PriorTransform> axes = IntStream.range(0, 5)
                .mapToObj(i -> new PriorTransform(parameters.get(i), priors.get(i)))
                .toList();
        var density = new PosteriorDensity(data, data, data.counts(), axes);
        double[] at = {0.3, -0.2, 0.1, 0.7, -0.4};
        for (int i = 0; i < at.length; i++) {
            double[] step = new double[at.length];
            step[i] = 1e-5;
            double rise = density.value(Vectors.along(at, step, 1)) - density.value(Vectors.along(at, step, -1));
            double bend =
                    density.gradient(Vectors.along(at, step, 1))[i] - density.gradient(Vectors.along(at, step, -1))[i];
            assertThat(density.gradient(at)[i]).isCloseTo(rise / 2e-5, within(1e-6));
            assertThat(density.expand(at).hessian()[i][i]).isCloseTo(bend / 2e-5, withinPercentage(1));
        }
    }
}
