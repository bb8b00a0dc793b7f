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
import org.unmask.data.life.Observation;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.Quantity;
import org.unmask.inference.Wald;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.life.Families;
import org.unmask.model.ModelKinds;
import org.unmask.model.equivalent.MixedTable;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.testing.Derivatives;
import org.unmask.testing.Fits;
import org.unmask.testing.Observations;
import org.unmask.testing.Tables;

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
            designs.add(new SystemDesign(members[d], required[d], Observations.lifeData(NAMES, records)));
        }
        return new MixedSystems(NAMES, designs, rateOf, 4);
    }

    @Test
    void derivativesMatchDifferences() {
        Derivatives.assertMatchDifferences(
                RateLikelihood.of(mix(24, OWN_RATES), FixedValues.NONE, Execution.SERIAL), 0.7, 1.3, 2.1, 0.2);
        Derivatives.assertMatchDifferences(
                RateLikelihood.of(mix(24, SHARED_RATES), FixedValues.NONE, Execution.SERIAL), 0.7, 1.3, 2.1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noEmStepLowersTheLikelihoodAndEmAloneReachesTheMaximum(boolean shared) {
        var fit = RateFit.of(
                mix(24, shared ? SHARED_RATES : OWN_RATES), DesignMatrix.NONE, FixedValues.NONE, Execution.SERIAL);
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
    void theParameterMapNamesEachRateOnce() {
        var likelihood = RateLikelihood.of(mix(24, SHARED_RATES), FixedValues.NONE, Execution.SERIAL);
        List<ModelParameter> free = likelihood.parameterMap().orElseThrow().free();
        assertThat(free).extracting(ModelParameter::component).containsExactly("", "b", "c");
        double[] point = {0.7, 1.3, 2.1};
        double[] rates = likelihood.model(point).parameters();
        for (int i = 0; i < point.length; i++) {
            assertThat(free.get(i).value(point[i])).isEqualTo(rates[free.get(i).place()]);
        }
    }

    /** If all n failures in a time T are masked, the rates add up to n / T. */
    @Test
    void aFixedRateLeavesTheRestOfTheMaskedFailuresToTheOther() {
        MixedTable table = Fits.read(
                ModelKinds.EQUIVALENT,
                Settings.DEFAULTS,
                Tables.of("time,status,candidates,count\n10,failed,a|b,6\n10,survived,,4"));
        var systems = new MixedSystems(table.components(), table.designs(), new int[] {0, 1}, 2);
        var fixed = RateLikelihood.of(
                systems, Settings.DEFAULTS.with(FixedValues.FIX, "a.rate=0.02").get(FixedValues.FIX), Execution.SERIAL);
        double[] expected = {0.02, 6.0 / 100 - 0.02};
        assertThat(Fit.of(fixed, List.of(fixed.start())).model().parameters()).containsExactly(expected, within(1e-7));
        double[] point = fixed.start();
        for (int step = 0; step < 100; step++) {
            point = fixed.step(point);
        }
        assertThat(fixed.rates(point)).containsExactly(expected, within(1e-12));
    }

    @Test
    void recoversTheRates() {
        var wald = new Wald<>(
                RateFit.of(mix(1000, OWN_RATES), DesignMatrix.NONE, FixedValues.NONE, Execution.SERIAL)
                        .fit(),
                0.95);
        for (int i = 0; i < RATES.length; i++) {
            int j = i;
            Estimate rate = wald.estimate(Quantity.positive(model -> model.parameters()[j]));
            assertThat(rate.stdError()).isLessThan(0.1 * RATES[j]);
            assertThat(rate.value()).isCloseTo(RATES[j], within(4 * rate.stdError()));
        }
    }
}
