package org.unmask.task.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.unmask.execution.Execution;
import org.unmask.setting.Settings;
import org.unmask.task.forecast.BackTest.Comparison;

/**
 * Limits must be neither too narrow nor too wide for what simulated fleets go on to do.
 *
 * <p>Whole-number limits cover more than their level, but only through the counts that equal a limit. So the coverage
 * with those counts is at least the level, and without them at most the level. Each bound is the binomial quantile
 * that exact limits pass with a probability of 0.999.
 *
 * <p>It takes 135 fleets to tell an upper limit at 95% from an infinite one, so the default levels are bounded above
 * by all models together. For each model alone that is done at the quartiles, where 25 fleets are enough.
 */
class CoverageTest {
    private static final List<BackTest> MODELS =
            List.of(BackTest.SERIES, BackTest.PARALLEL, BackTest.SRP, BackTest.BATHTUB);
    private static final int FLEETS = 35;
    private static final double FALSE_ALARM = 0.001;
    private static final Settings QUARTILES =
            Settings.DEFAULTS.with(ForecastSettings.CONFIDENCE, "0.5").with(ForecastSettings.SERVICE_LEVEL, "0.75");

    private record Forecasts(Comparison atDefaults, Comparison atQuartiles) {}

    private static final Map<BackTest, List<Forecasts>> FORECASTS = new EnumMap<>(BackTest.class);

    @BeforeAll
    static void forecastSimulatedFleets() {
        for (BackTest model : MODELS) {
            FORECASTS.put(
                    model,
                    model.trials(
                            100,
                            FLEETS,
                            1,
                            trial -> new Forecasts(trial.total(Settings.DEFAULTS), trial.total(QUARTILES)),
                            Execution.of(2)));
        }
    }

    @ParameterizedTest
    @FieldSource("MODELS")
    void eachModelsLimitsKeepTheirLevels(BackTest model) {
        List<Forecasts> fleets = FORECASTS.get(model);
        assertThat(fleets).hasSize(FLEETS);
        assertLevels(fleets.stream().map(Forecasts::atDefaults).toList(), Settings.DEFAULTS);
        assertLevels(fleets.stream().map(Forecasts::atQuartiles).toList(), QUARTILES);
    }

    @Test
    void allModelsTogetherKeepTheDefaultLevels() {
        assertLevels(
                FORECASTS.values().stream()
                        .flatMap(List::stream)
                        .map(Forecasts::atDefaults)
                        .toList(),
                Settings.DEFAULTS);
    }

    private static void assertLevels(List<Comparison> fleets, Settings levels) {
        double confidence = levels.get(ForecastSettings.CONFIDENCE);
        assertShare(
                "between the limits",
                fleets,
                confidence,
                Comparison::isCovered,
                fleet -> fleet.count() > fleet.lower() && fleet.count() < fleet.upper());
        assertQuantile("the lower limit", fleets, (1 - confidence) / 2, Comparison::lower);
        assertQuantile("the upper limit", fleets, (1 + confidence) / 2, Comparison::upper);
        assertQuantile("the spares", fleets, levels.get(ForecastSettings.SERVICE_LEVEL), Comparison::spares);
    }

    private static void assertQuantile(
            String name, List<Comparison> fleets, double level, ToDoubleFunction<Comparison> limit) {
        assertShare(
                "below " + name,
                fleets,
                level,
                fleet -> fleet.count() <= limit.applyAsDouble(fleet),
                fleet -> fleet.count() < limit.applyAsDouble(fleet));
    }

    private static void assertShare(
            String where,
            List<Comparison> fleets,
            double level,
            Predicate<Comparison> withTies,
            Predicate<Comparison> withoutTies) {
        var exact = new BinomialDistribution(fleets.size(), level);
        assertThat(fleets.stream().filter(withTies).count())
                .as("of %d fleets, those %s at level %.2f, with ties", fleets.size(), where, level)
                .isGreaterThanOrEqualTo(exact.inverseCumulativeProbability(FALSE_ALARM));
        assertThat(fleets.stream().filter(withoutTies).count())
                .as("of %d fleets, those %s at level %.2f, without ties", fleets.size(), where, level)
                .isLessThanOrEqualTo(exact.inverseCumulativeProbability(1 - FALSE_ALARM));
    }
}
