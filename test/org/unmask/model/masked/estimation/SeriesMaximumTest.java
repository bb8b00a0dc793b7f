package org.unmask.model.masked.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.life.Families.WEIBULL;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.CondensedProfile;
import org.unmask.inference.Estimate;
import org.unmask.inference.Profile;
import org.unmask.inference.Quantity;
import org.unmask.inference.Wald;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.life.Family;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Objective;
import org.unmask.system.ComponentModel;
import org.unmask.testing.SeriesData;

class SeriesMaximumTest {
    private static SeriesForm form(LifeData data, Family family) {
        return new SeriesForm(Collections.nCopies(data.components().size(), family), false);
    }

    private static SeriesMaximum fit(LifeData data, Family family) {
        return SeriesMaximum.of(data, form(data, family), Execution.SERIAL);
    }

    private static Quantity<ComponentModel> b10(int component) {
        return Quantity.positive(
                model -> model.components().get(component).life().quantile(0.1));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#all")
    void recoversTheModelFromEveryKindOfRow(Family family) {
        ComponentModel truth = SeriesData.model(family.guess(1.2, 500, 0.4), family.guess(1.8, 500, 0.7));
        LifeData data = SeriesData.draw(
                truth,
                900,
                0.4,
                new ObservationSchedule(0, 600, 0),
                new ObservationSchedule(0, 800, 200),
                new ObservationSchedule(100, 700, 0));
        SeriesMaximum fit = fit(data, family);
        var wald = new Wald<>(fit.fit(), 0.95);

        assertThat(fit.fit().maximum().converged()).isTrue();
        for (int j = 0; j < 2; j++) {
            Estimate estimate = wald.estimate(b10(j));
            assertThat(estimate.value()).isCloseTo(b10(j).value(truth), within(4 * estimate.stdError()));
        }
    }

    @Test
    void noRandomStartFindsAHigherMaximumUnderHeavyMasking() {
        LifeData data = SeriesData.draw(SeriesData.TOWELL, 90, 0.7, new ObservationSchedule(0, 377, 0));
        var search = new SeriesSearch(data, form(data, WEIBULL), Set.of(), Execution.SERIAL);
        double found = fit(data, WEIBULL).fit().logLikelihood();
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            double[] start = Arrays.stream(search.start())
                    .map(x -> x + 0.5 * random.nextGaussian())
                    .toArray();
            assertThat(Maximiser.DEFAULT.maximise(search.likelihood(), start).value())
                    .isLessThan(found + 1e-6);
        }
    }

    @Test
    void profileLimitsLieWhereTheConstrainedMaximumHasFallenEnough() {
        LifeData data = SeriesData.draw(SeriesData.TOWELL, 120, 0.3, new ObservationSchedule(0, 200, 0));
        SeriesMaximum fit = fit(data, WEIBULL);
        var search = new SeriesSearch(data, form(data, WEIBULL), Set.of(), Execution.SERIAL);
        SeriesLikelihood likelihood = search.likelihood();
        Estimate scale = new Profile<>(fit.fit(), 0.95).estimate(Quantity.positive(model -> model.parameters()[1]));
        for (double limit : new double[] {scale.lower(), scale.upper()}) {
            double location = Math.log(limit / likelihood.coordinates().unit());
            Objective held = likelihood.within(likelihood.bounds().holding(1, location));
            double fall = fit.fit().logLikelihood()
                    - Maximiser.DEFAULT.maximise(held, search.start()).value();
            assertThat(2 * fall).isCloseTo(3.841459, within(1e-3));
        }
    }

    @Test
    void aDigestGivesTheProfileOfALargeTableEvenForARareComponent() {
        ObservationSchedule[] watches = new ObservationSchedule[20_000];
        Arrays.setAll(watches, i -> new ObservationSchedule(i % 3 == 0 ? 20 : 0, 100 + 0.03 * i, 0));
        ComponentModel truth = SeriesData.model(WEIBULL.of(1.4, 1000), WEIBULL.of(2, 20_000));
        SeriesMaximum fit = fit(SeriesData.draw(truth, watches.length, 0.05, watches), WEIBULL);
        var exact = new Profile<>(fit.fit(), 0.95);
        var borrowed = new CondensedProfile<>(fit.fit(), fit.condensed().orElseThrow(), 0.95);
        for (int j = 0; j < 2; j++) {
            Estimate expected = exact.estimate(b10(j));
            Estimate actual = borrowed.estimate(b10(j));
            assertThat(actual.stdError()).isEqualTo(expected.stdError());
            assertThat(Math.log(actual.lower() / actual.value()) / Math.log(expected.lower() / expected.value()))
                    .isCloseTo(1, within(0.02));
            assertThat(Math.log(actual.upper() / actual.value()) / Math.log(expected.upper() / expected.value()))
                    .isCloseTo(1, within(0.02));
        }
    }
}
