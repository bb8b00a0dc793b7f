package org.unmask.kind.simulate;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/**
 * The ages between which systems are observed. Of an end and a quantile, the earlier applies; with neither, a system
 * that is not repaired is observed until it fails.
 *
 * @param entry empty if systems are observed from new
 * @param censorQuantile for systems that are not repaired: observation ends when this share is expected to have failed
 */
public record ObservationWindow(
        Optional<AgeDistribution> entry, Optional<AgeDistribution> end, OptionalDouble censorQuantile) {
    public static final Setting<Optional<AgeDistribution>> ENTRY = Setting.of(
                    "--entry AGE", "Age of entry", "The age at which observation begins, fixed or random like the end.")
            .optional((text, setting) -> AgeDistribution.parse(text, setting, Require::nonNegative));

    public static final Setting<Optional<AgeDistribution>> END = Setting.of(
                    "--end AGE",
                    "End of observation",
                    "The age at which observation ends: fixed, or random as in 'uniform(0,730)' or"
                            + " 'weibull(mean=8,variance=0.05)'.")
            .alias("--censor-time")
            .optional((text, setting) -> AgeDistribution.parse(text, setting, Require::positive));

    public static final Setting<OptionalDouble> CENSOR_QUANTILE = Setting.of(
                    "--censor-quantile Q",
                    "End at a share of failures",
                    "End observation at the age by which this share of systems is expected to have failed.")
            .called("the censoring quantile")
            .optionalNumber(Require::share);

    private static final int MOST_TRIES = 10_000;

    /** The window of one system. */
    record Span(double entry, double end) {}

    static ObservationWindow of(Settings settings) {
        return new ObservationWindow(settings.get(ENTRY), settings.get(END), settings.get(CENSOR_QUANTILE));
    }

    /** The settings, with this end if they have none. */
    public static Settings withDefaultEnd(Settings settings, double age) {
        return settings.get(END).isPresent() ? settings : settings.with(END, Text.exact(age));
    }

    boolean isEndless() {
        return end.isEmpty() && censorQuantile.isEmpty();
    }

    /** A window that closes by the latest age. One that would close before it opens is drawn again. */
    Span draw(double latest, RandomGenerator random) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double from = entry.isPresent() ? entry.get().draw(random) : 0;
            double to = end.isPresent() ? Math.min(latest, end.get().draw(random)) : latest;
            if (from < to) {
                return new Span(from, to);
            }
        }
        throw new InputException("Observation would end before it begins.", "Lower " + ENTRY + ", or end later.");
    }
}
