package org.unmask.kind.fit;

import java.util.List;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Profile;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;

/**
 * The settings that every fit has.
 *
 * @param ages where to give reliability; empty for a grid
 * @param seed the same for every group, so that a group's result does not depend on the others
 */
public record FitSettings(IntervalMethod interval, double confidence, List<Double> ages, long seed) {
    public static final FitSettings DEFAULTS = new FitSettings(IntervalMethod.PROFILE, 0.95, List.of(), 1);

    public static final Setting<IntervalMethod> INTERVAL = Setting.of(
                    "--interval METHOD",
                    "Interval method",
                    "wald or profile; for a model with a bootstrap also percentile or bca.")
            .choice(IntervalMethod.PROFILE);

    public static final Setting<Double> CONFIDENCE = Setting.of(
                    "--confidence LEVEL", "Confidence level", "Level of the limits.")
            .number(0.95, Require::share);

    public static final Setting<List<Double>> AGES = Setting.of(
                    "--at AGES", "Ages for reliability", "Ages for reliability, as in 365,730 (default: a grid).")
            .numbers(Require::nonNegative);

    public static final Setting<Integer> REPLICATES = Setting.of("--replicates N", "Replicates", "Bootstrap resamples.")
            .called("the number of replicates")
            .whole(1000, 20, 100_000);

    public FitSettings {
        Require.share(confidence, "the confidence level (--confidence)");
        ages.forEach(age -> Require.nonNegative(age, AGES));
        ages = List.copyOf(ages);
    }

    /** Reads ages as users type them: {@code 365, 730}. */
    public static List<Double> parseAges(String text) {
        return Require.numbers(text, AGES);
    }

    public FitSettings withInterval(IntervalMethod method) {
        return new FitSettings(method, confidence, ages, seed);
    }

    public FitSettings withAges(List<Double> chosen) {
        return new FitSettings(interval, confidence, chosen, seed);
    }

    public FitSettings withSeed(long other) {
        return new FitSettings(interval, confidence, ages, other);
    }

    /** For the settings of an analysis that has no bootstrap. */
    public void refuseBootstrap() {
        Require.that(
                !interval.isBootstrap(), "the interval method (--interval)", "wald or profile", Require.id(interval));
    }

    /** Wald or profile limits, as chosen. */
    public <M> Uncertainty<M> likelihoodIntervals(Fit<M> fit) {
        return interval == IntervalMethod.PROFILE ? new Profile<>(fit, confidence) : new Wald<>(fit, confidence);
    }

    /** An estimate as it stands in a finding: {@code 799 (95% limits 640 to 1130)}. */
    public String describe(Estimate estimate) {
        String value = Text.number(estimate.value());
        String level = Text.percent(confidence);
        if (!Double.isFinite(estimate.lower())) {
            return value;
        }
        return Double.isFinite(estimate.upper())
                ? "%s (%s limits %s to %s)"
                        .formatted(value, level, Text.number(estimate.lower()), Text.number(estimate.upper()))
                : "%s (at least %s with %s limits)".formatted(value, Text.number(estimate.lower()), level);
    }
}
