package org.unmask.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.life.Families;
import org.unmask.life.Parameter;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.testing.Derivatives;
import org.unmask.testing.RowLikelihoods;

/** A likelihood that knows nothing of lifetimes: counts at two sites, whose maxima have closed forms. */
class ParameterMapTest {
    private static final double UNIT = 50;
    private static final Parameter RATE = Parameter.positive("rate", Parameter.Role.RATE);
    private static final Bounds BOX = Bounds.join(List.of(RATE.bounds(), RATE.bounds()));
    private static final ParameterMap SITES = ParameterMap.of(
            List.of(ModelParameter.of("east", RATE, 0, UNIT), ModelParameter.of("west", RATE, 1, UNIT)), BOX);

    /** Poisson counts over one exposure, as a function of the log rates in rescaled time. */
    private record Counts(double exposure, double east, double west) implements Objective {
        @Override
        public Bounds bounds() {
            return BOX;
        }

        @Override
        public Expansion expand(double[] point) {
            double a = Math.exp(point[0]) * exposure / UNIT;
            double b = Math.exp(point[1]) * exposure / UNIT;
            return new Expansion(
                    east * point[0] - a + west * point[1] - b,
                    new double[] {east - a, west - b},
                    new double[][] {{-a, 0}, {0, -b}});
        }
    }

    /** The estimate in every slot, in the user's time unit. */
    private static double[] estimates(ParameterMap map, Objective ofSlots) {
        Likelihood<double[]> likelihood = map.likelihood(
                ofSlots,
                slots -> IntStream.range(0, slots.length)
                        .mapToDouble(slot -> map.slots().get(slot).value(slots[slot]))
                        .toArray());
        double[] start =
                Arrays.copyOf(new double[] {0.3, -0.2, 0.5, 0.1}, map.bounds().dimension());
        Derivatives.assertMatchDifferences(likelihood, start);
        assertThat(likelihood.gradient(start))
                .isEqualTo(likelihood.expand(start).gradient());
        return Fit.of(likelihood, List.of(start)).model();
    }

    @Test
    void aSharedRateIsThePooledOne() {
        ParameterMap shared = SITES.sharing(0, 1);
        assertThat(estimates(shared, new Counts(200, 7, 13))).containsExactly(new double[] {0.05, 0.05}, within(1e-7));
        assertThat(shared.free()).map(ModelParameter::component).containsExactly("");
    }

    @Test
    void aFixedRateKeepsItsValueInTheUsersUnit() {
        ParameterMap fixed = SITES.fixing(0, 0.3);
        assertThat(estimates(fixed, new Counts(200, 7, 13))).containsExactly(new double[] {0.3, 0.065}, within(1e-7));
        assertThat(fixed.free()).map(ModelParameter::component).containsExactly("west");
        assertThat(estimates(SITES.sharing(0, 1).fixing(1, 0.3), new Counts(200, 7, 13)))
                .containsExactly(new double[] {0.3, 0.3}, within(1e-15));
    }

    @Test
    void whatCannotBeFixedOrSharedIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SITES.fixing(0, -1))
                .withMessageContaining("rate must be a positive");
        assertThatIllegalArgumentException().isThrownBy(() -> SITES.fixing(0, 1).sharing(0, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ParameterMap.of(List.of(""), List.of(Families.WEIBULL), 1)
                        .sharing(0, 1));
    }

    @Test
    void anEffectIsTheLogRatioOfLives() {
        var rows = new RowLikelihoods(
                List.of(new Counts(200, 7, 13), new Counts(100, 14, 26)), List.of(new double[] {0}, new double[] {2}));
        var regression = new Regression(SITES, List.of("effect[load]"), rows, Execution.SERIAL);
        double effect = -Math.log(4) / 2;
        double[] expected = {0.035, 0.065, effect, effect};
        assertThat(estimates(regression.map(), regression)).containsExactly(expected, within(1e-6));
        assertThat(estimates(regression.map().sharing(2, 3), regression)).containsExactly(expected, within(1e-6));
        assertThat(estimates(regression.map().fixing(3, 0), regression))
                .containsExactly(new double[] {0.035, 0.13, effect, 0}, within(1e-6));
    }

    @Test
    void aRegressionOfManyRowsCountsEachOnceOnAnyNumberOfThreads() {
        int size = 100_001;
        var rows = new RowLikelihoods(
                Collections.nCopies(size, new Counts(20, 1, 2)), Collections.nCopies(size, new double[] {0.7}));
        double[] slots = {0.3, -0.2, 0.5, 0.1};
        Expansion serial = new Regression(SITES, List.of("x"), rows, Execution.SERIAL).expand(slots);
        Expansion parallel = new Regression(SITES, List.of("x"), rows, Execution.of(3)).expand(slots);
        assertThat(serial.value())
                .isCloseTo(size * new Counts(20, 1, 2).value(new double[] {-0.05, -0.27}), withinPercentage(1e-9));
        assertThat(parallel.hessian()).isDeepEqualTo(serial.hessian());
    }
}
