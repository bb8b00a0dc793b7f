package org.unmask.model.equivalent.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.Observation;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Wald;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.life.Families;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.testing.Derivatives;

class RateLikelihoodTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final double[] RATES = {0.5, 1.2, 2, 0.5};
    private static final int[] OWN_RATES = {0, 1, 2, 3};
    private static final int[] SHARED_RATES = {0, 1, 2, 0};

    /** Series, parallel and k-out-of-n systems with every kind of record, masking and late entry. */
    private static MixedSystems mix(int each, int[] rateOf) {
        var random = new SplittableRandom(1);
        List<SystemDesign> designs = new ArrayList<>();
        int[][] members = {{0, 1, 2}, {1, 3}, {0, 2, 3}, {0, 1, 2, 3}, {0, 1, 2, 3}};
        int[] required = {3, 1, 1, 2, 3};
        for (int d = 0; d < members.length; d++) {
            var model = new ComponentModel(
                    Arrays.stream(members[d])
                            .mapToObj(j -> new Component(NAMES.get(j), Families.EXPONENTIAL.of(RATES[j])))
                            .toList(),
                    required[d]);
            List<Observation> records = new ArrayList<>();
            for (int i = 0; i < each; i++) {
                double[] intervals = {ObservationSchedule.CONTINUOUS, ObservationSchedule.AT_END, 0.4};
                var watch = new ObservationSchedule(i % 4 == 0 ? 0.2 : 0, 1.2, intervals[i % 3]);
                var life = SimulatedSystem.draw(model, watch.entry(), random);
                records.add(watch.record(life.age(), life.candidates(0.6, random)));
            }
            designs.add(new SystemDesign(members[d], required[d], LifeData.of(NAMES, records)));
        }
        return new MixedSystems(NAMES, designs, rateOf, 4);
    }

    @Test
    void derivativesMatchDifferences() {
        Derivatives.assertMatchDifferences(
                new RateLikelihood(mix(24, OWN_RATES), Execution.SERIAL), 0.7, 1.3, 2.1, 0.2);
        Derivatives.assertMatchDifferences(new RateLikelihood(mix(24, SHARED_RATES), Execution.SERIAL), 0.7, 1.3, 2.1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noEmStepLowersTheLikelihoodAndEmAloneReachesTheMaximum(boolean shared) {
        var fit = new RateFit(mix(24, shared ? SHARED_RATES : OWN_RATES), Execution.SERIAL);
        var likelihood = (RateLikelihood) fit.fit().likelihood();
        double[] point = likelihood.start();
        for (int step = 0; step < 600; step++) {
            double[] next = likelihood.step(point);
            assertThat(likelihood.value(next)).isGreaterThan(likelihood.value(point) - 1e-9);
            point = next;
        }
        assertThat(point).containsExactly(fit.fit().maximum().point(), within(1e-5));
    }

    @Test
    void recoversTheRates() {
        var wald = new Wald<>(new RateFit(mix(1000, OWN_RATES), Execution.SERIAL).fit(), 0.95);
        for (int i = 0; i < RATES.length; i++) {
            int j = i;
            Estimate rate = wald.estimate(Quantity.positive(model -> model.parameters()[j]));
            assertThat(rate.stdError()).isLessThan(0.1 * RATES[j]);
            assertThat(rate.value()).isCloseTo(RATES[j], within(4 * rate.stdError()));
        }
    }
}
