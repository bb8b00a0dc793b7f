package org.unmask.model.srp.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.Renewals;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Quadrature;
import org.unmask.numerics.Vectors;
import org.unmask.table.Covariates;
import org.unmask.testing.Derivatives;

class IncompleteFilterTest {
    private static final Lifetime LIFE = Families.WEIBULL.of(3, 6);
    private static final ParticleSampling MANY = new ParticleSampling(20_000, 1);

    /** Five failures in a gap of these histories would change their likelihoods by less than 1e-5. */
    private static final int MOST_UNSEEN = 4;

    private static History history(
            int sockets, double entry, double[] ages, List<PeriodCount> periods, List<AgeSpan> gaps) {
        return new History("", entry, ages, 10, sockets, periods, gaps, Covariates.NONE);
    }

    static Stream<History> histories() {
        return Stream.of(
                history(3, 0, new double[0], List.of(new PeriodCount(0, 5, 1), new PeriodCount(5, 9, 2)), List.of()),
                history(2, 0, new double[] {4, 4}, List.of(new PeriodCount(4, 10, 2)), List.of()),
                history(1, 0, new double[0], List.of(new PeriodCount(0, 10, 3)), List.of()),
                history(1, 0, new double[] {3, 9}, List.of(), List.of(new AgeSpan(5, 8))),
                history(2, 3, new double[] {7}, List.of(), List.of()));
    }

    /** Integrates the sum over all assignments over the unknown ages, and sums it over the unknown counts. */
    private static double byQuadrature(History history, Lifetime life) {
        List<AgeSpan> unseen = IncompleteFilter.unseen(history);
        double sum = 0;
        for (int count = 0; count <= (unseen.isEmpty() ? 0 : MOST_UNSEEN); count++) {
            List<PeriodCount> open = new ArrayList<>(history.periods());
            if (count > 0) {
                open.add(new PeriodCount(unseen.get(0).from(), unseen.get(0).to(), count));
            }
            sum += integral(
                    history, life, history.failures(), open, count > 2 ? Quadrature.THREE_POINT : Quadrature.TEN_POINT);
        }
        return Math.log(sum);
    }

    private static double integral(
            History history, Lifetime life, double[] known, List<PeriodCount> open, Quadrature rule) {
        if (open.isEmpty()) {
            var complete =
                    new History("", 0, Arrays.stream(known).sorted().toArray(), history.end(), history.sockets());
            return Math.exp(new Enumeration(complete, life).logLikelihood());
        }
        PeriodCount period = open.get(0);
        DoubleUnaryOperator withFirstAt = age -> {
            List<PeriodCount> rest = new ArrayList<>(open.subList(1, open.size()));
            if (period.count() > 1) {
                rest.add(new PeriodCount(age, period.until(), period.count() - 1));
            }
            return integral(
                    history,
                    life,
                    DoubleStream.concat(Arrays.stream(known), DoubleStream.of(age))
                            .toArray(),
                    rest,
                    rule);
        };
        return rule.integrate(withFirstAt, period.since(), period.until());
    }

    private static RenewalLikelihood likelihood(History history, Family family, ParticleSampling sampling) {
        var fleet = new SocketFleet(List.of(history), LikelihoodMethod.AUTO, family);
        return new RenewalLikelihood(fleet, RenewalForm.of(fleet, family), sampling, Execution.SERIAL);
    }

    @ParameterizedTest
    @MethodSource("histories")
    void valueScoreAndCurvatureAreThoseOfQuadrature(History history) {
        RenewalLikelihood likelihood = likelihood(history, Families.WEIBULL, MANY);
        double[] point = LIFE.rescaled(1 / history.end()).coordinates();
        RenewalLikelihood.Sampled sampled = likelihood.sample(point);
        double exact = byQuadrature(history, LIFE);
        assertThat(sampled.error()).isLessThan(0.02);
        assertThat(sampled.logLikelihood().value()).isCloseTo(exact, within(5 * sampled.error() + 1e-4));
        double step = 1e-3;
        for (int i = 0; i < point.length; i++) {
            double[] axis = new double[point.length];
            axis[i] = 1;
            double above = byQuadrature(
                    history, likelihood.model(Vectors.along(point, axis, step)).life());
            double below = byQuadrature(
                    history, likelihood.model(Vectors.along(point, axis, -step)).life());
            double error = Math.sqrt(sampled.variance().hessian()[i][i]);
            assertThat(sampled.logLikelihood().gradient()[i])
                    .isCloseTo((above - below) / (2 * step), within(5 * error + 1e-3));
            double curvature = (above - 2 * exact + below) / (step * step);
            assertThat(sampled.logLikelihood().hessian()[i][i])
                    .isCloseTo(curvature, within(0.2 + 0.05 * Math.abs(curvature)));
        }
    }

    @ParameterizedTest
    @MethodSource("histories")
    void theLikelihoodIsUnbiasedEvenWithFewParticles(History history) {
        double exact = byQuadrature(history, LIFE);
        var parts = new InstalledParts(history, LIFE, 1);
        var random = new SplittableRandom(1);
        var ratios = new DescriptiveStatistics(DoubleStream.generate(() -> Math.exp(
                        HistorySample.of(parts, 1, 3, random, Execution.SERIAL).logLikelihood() - exact))
                .limit(4000)
                .toArray());
        assertThat(ratios.getMean()).isCloseTo(1, within(4 * ratios.getStandardDeviation() / Math.sqrt(ratios.getN())));
    }

    /** A socket's k-th failure has a gamma age of k times the shape, so its counts have a closed form. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1.5, 12})
    void aLongPeriodHasTheProbabilityOfItsCount(double shape) {
        Lifetime life = Families.GAMMA.of(shape, 1 / shape);
        IntToDoubleFunction atLeast =
                count -> Families.GAMMA.of(count * shape, 1 / shape).reliability(10);
        History history = history(1, 0, new double[0], List.of(new PeriodCount(0, 10, 9)), List.of());
        HistorySample sample = HistorySample.of(
                new InstalledParts(history, life, 1), 1, 3000, new SplittableRandom(1), Execution.SERIAL);
        assertThat(sample.logLikelihood())
                .isCloseTo(Math.log(atLeast.applyAsDouble(10) - atLeast.applyAsDouble(9)), within(0.12));
    }

    @ParameterizedTest
    @MethodSource("histories")
    void anExponentialLifeNeedsNoSampling(History history) {
        RenewalLikelihood likelihood = likelihood(history, Families.EXPONENTIAL, ParticleSampling.NONE);
        double[] point = Families.EXPONENTIAL.of(0.02 * history.end()).coordinates();
        assertThat(likelihood.fleet().sampledSystems()).isZero();
        assertThat(likelihood.value(point))
                .isCloseTo(byQuadrature(history, Families.EXPONENTIAL.of(0.02)), within(1e-5));
        Derivatives.assertMatchDifferences(likelihood, point);
    }

    @Test
    void theSecondOfTwoFailuresInOnePeriodIsARepeatAsOftenAsInSimulation() {
        History history = history(2, 0, new double[0], List.of(new PeriodCount(0, 10, 2)), List.of());
        Lifetime life = Families.WEIBULL.of(0.8, 12);
        var random = new SplittableRandom(1);
        double simulated = Stream.generate(() -> Renewals.draw(life, 2, 10, random))
                .filter(failures -> failures.size() == 2)
                .limit(20_000)
                .mapToInt(
                        failures -> failures.get(0).source() == failures.get(1).source() ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(HistorySample.of(new InstalledParts(history, life, 1), 1, 20_000, random, Execution.SERIAL)
                        .repeatProbabilities())
                .containsExactly(new double[] {0, simulated}, within(0.02));
    }

    @Test
    void aVanishingCurvatureStillGivesTheSurfaceItsAxes() {
        double[][] hessian = {{-1e-170, 1e-165, 0}, {1e-165, -1e-180, 1e-160}, {0, 1e-160, -4}};
        double[][] axes =
                SampledSurface.axes(new TaylorPolynomial(new double[3], new Expansion(0, new double[3], hessian)));
        assertThat(Arrays.stream(axes)
                        .mapToDouble(axis -> Math.sqrt(Vectors.dot(axis, axis)))
                        .toArray())
                .containsExactly(new double[] {0.5, 0.5, 0.5}, within(1e-12));
    }
}
