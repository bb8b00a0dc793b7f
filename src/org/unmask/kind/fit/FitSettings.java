package org.unmask.kind.fit;

import java.util.List;
import org.unmask.inference.Estimate;
import org.unmask.inference.FixedValues;
import org.unmask.message.Text;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/**
 * The settings that every fit has.
 *
 * @param ages where to give reliability; empty for a grid
 * @param seed the same for every group, so that a group's result does not depend on the others
 * @param replicates how many resamples a bootstrap draws
 * @param fixed the parameters that the user holds, of which no finding may speak as if the data had shown them
 */
public record FitSettings(
        IntervalMethod interval, double confidence, List<Double> ages, long seed, int replicates, FixedValues fixed) {

    public static final Setting<IntervalMethod> INTERVAL = Setting.of("--interval METHOD", "Interval method")
            .help("wald or profile; for a model with a bootstrap also percentile or bca.")
            .choice(IntervalMethod.PROFILE);

    public static final Setting<Double> CONFIDENCE = Setting.of("--confidence LEVEL", "Confidence level")
            .help("Level of the limits.")
            .number(0.95, Require::share);

    public static final Setting<List<Double>> AGES = Setting.of("--at AGES", "Ages for reliability")
            .help("Ages for reliability, as in 365,730 (default: a grid).")
            .numbers(Require::nonNegative);

    public static final Setting<Integer> REPLICATES = Setting.of("--replicates N", "Replicates")
            .help("Bootstrap resamples.")
            .called("the number of replicates")
            .whole(1000, 20, 100_000);

    /** Those that every kind's fit offers. */
    public static final List<Setting<?>> ALL = List.of(INTERVAL, CONFIDENCE, AGES, CommonSettings.SEED);

    /** The subject of a sentence that recommends them. */
    public static final String PROFILE_LIMITS = "Profile limits (" + INTERVAL.option("profile") + ")";

    public static FitSettings of(Settings settings) {
        long seed = settings.get(CommonSettings.SEED);
        return new FitSettings(
                settings.get(INTERVAL),
                settings.get(CONFIDENCE),
                settings.get(AGES),
                seed,
                settings.get(REPLICATES),
                settings.get(FixedValues.FIX));
    }

    public FitSettings withSeed(long other) {
        return new FitSettings(interval, confidence, ages, other, replicates, fixed);
    }

    /** An estimate as it stands in a finding: {@code 799 (95% limits 640 to 1130)}. */
    public String describe(Estimate estimate) {
        String value = Text.number(estimate.value());
        String level = Text.percent(confidence);
        if (!Double.isFinite(estimate.lower())) {
            return value;
        }
        if (!fixed.isEmpty() && estimate.lower() == estimate.upper()) {
            return value + " (fixed)";
        }
        String lower = Text.number(estimate.lower());
        return Double.isFinite(estimate.upper())
                ? "%s (%s limits %s to %s)".formatted(value, level, lower, Text.number(estimate.upper()))
                : "%s (at least %s with %s limits)".formatted(value, lower, level);
    }
}
