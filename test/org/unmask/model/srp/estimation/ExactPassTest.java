package org.unmask.model.srp.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Vectors;
import org.unmask.testing.Derivatives;

class ExactPassTest {
    private static final List<History> HISTORIES = List.of(
            history(3, 5),
            history(5, 5, 2),
            history(1, 9, 2, 4.5, 8),
            history(2, 9, 1, 2.5, 4, 4.2, 6, 7, 8.5, 8.8),
            history(3, 7, 1, 3, 3, 3, 5, 6.5, 7),
            history(4, 6, 2, 2, 3.1, 4, 5.5, 5.5),
            history(9, 4, 0.5, 1, 3, 3.9));

    private static History history(int sockets, double end, double... failures) {
        return new History("s", 0, failures, end, sockets);
    }

    private static double logLikelihood(History history, Lifetime life) {
        return new SocketFleet(List.of(history), LikelihoodMethod.EXACT)
                .logLikelihoods(system -> life, ParticleSampling.NONE, Execution.SERIAL)[0];
    }

    private static void assertMatchesEnumeration(History history, Lifetime life) {
        var all = new Enumeration(history, life);
        var fleet = new SocketFleet(List.of(history), LikelihoodMethod.EXACT);
        double expected = all.logLikelihood();
        assertThat(logLikelihood(history, life)).isCloseTo(expected, within(1e-11 * (1 + Math.abs(expected))));
        assertThat(fleet.repeatProbabilities(system -> life, ParticleSampling.NONE, Execution.SERIAL)
                        .get(0))
                .containsExactly(all.repeatProbabilities(), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#all")
    void equalsEnumeration(Family family) {
        for (History history : HISTORIES) {
            assertMatchesEnumeration(history, family.guess(0.7, 4, 1));
            assertMatchesEnumeration(history, family.guess(3, 3, 1));
        }
    }

    @Test
    void equalsEnumerationWhereSurvivalToTheEndUnderflows() {
        History regular = history(2, 7.2, 0.9, 1.05, 1.95, 2, 2.9, 3.1, 3.8, 4.1, 4.9, 5, 5.9, 6.1, 6.8, 7.1);
        for (double shape : new double[] {4, 12, 60}) {
            assertMatchesEnumeration(regular, Families.WEIBULL.of(shape, 1));
        }
    }

    @Test
    void exponentialLifetimesGiveAPoissonProcess() {
        History history = history(3, 200, Vectors.grid(1, 190, 120));
        assertThat(logLikelihood(history, Families.EXPONENTIAL.of(4)))
                .isCloseTo(120 * Math.log(3 * 4) - 3 * 4 * 200, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#all")
    void derivativesMatchDifferences(Family family) {
        var fleet = new SocketFleet(HISTORIES, LikelihoodMethod.EXACT);
        var likelihood =
                new RenewalLikelihood(fleet, RenewalForm.of(fleet, family), ParticleSampling.NONE, Execution.SERIAL);
        Derivatives.assertMatchDifferences(likelihood, family.guess(1.5, 0.4, 1).coordinates());
        Derivatives.assertMatchDifferences(likelihood, family.guess(5, 0.3, 1).coordinates());
    }

    @Test
    void partsInPlaceEqualEnumeration() {
        History history = history(3, 9, 1, 2.5, 4, 6, 7, 8.5);
        Lifetime life = Families.WEIBULL.of(2, 4);
        List<PartsInPlace> possible = PartsInPlace.of(history, life, new SplittableRandom(1), Execution.SERIAL);
        for (int failure = 0; failure < history.failureCount(); failure++) {
            double age = history.failures()[failure];
            double held = possible.stream()
                    .filter(parts -> DoubleStream.of(parts.installed()).anyMatch(at -> at == age))
                    .mapToDouble(PartsInPlace::probability)
                    .sum();
            assertThat(held).isCloseTo(new Enumeration(history, life).inPlace(failure), within(1e-12));
        }
    }

    @Test
    void aPassThatCannotFitInMemoryIsRefusedByName() {
        History history = history(32, 50, Vectors.grid(1, 40, 40));
        assertThatThrownBy(() -> new SocketFleet(List.of(history), LikelihoodMethod.EXACT))
                .hasMessageContaining("System \"s\" has 40 failures in 32 sockets")
                .hasMessageContaining(LikelihoodMethod.LIKELIHOOD.option());
        assertThat(new SocketFleet(List.of(history), LikelihoodMethod.AUTO).sampledSystems())
                .isOne();
    }
}
