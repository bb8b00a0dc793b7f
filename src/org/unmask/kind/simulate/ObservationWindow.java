package org.unmask.kind.simulate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.unmask.life.Lifetime;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.SettingBuilder;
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
    public static final Setting<Optional<AgeDistribution>> ENTRY = Setting.of("--entry AGE", "Age of entry")
            .help("The age at which observation begins, fixed or random like the end.")
            .optional((text, setting) -> AgeDistribution.parse(text, setting, Require::nonNegative));

    public static final Setting<Optional<AgeDistribution>> END = Setting.of("--end AGE", "End of observation")
            .help("The age at which observation ends: fixed, or random as in 'uniform(0,730)' or"
                    + " 'weibull(mean=8,variance=0.05)'.")
            .alias("--censor-time")
            .optional((text, setting) -> AgeDistribution.parse(text, setting, Require::positive));

    public static final Setting<OptionalDouble> CENSOR_QUANTILE = Setting.of(
                    "--censor-quantile Q", "End at a share of failures")
            .help("End observation at the age by which this share of systems is expected to have failed.")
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

    /**
     * The age at which observation begins or ends: the same for every system, or drawn for each.
     *
     * @param greatest the age below which {@link #NEARLY_ALL} draws lie
     */
    public record AgeDistribution(ToDoubleFunction<RandomGenerator> sampler, double greatest) {
        /** The share whose quantile stands for the greatest of random ages. */
        static final double NEARLY_ALL = 0.99;

        /** Reads ages as users type them: {@code 8}, {@code uniform(0, 730)} or {@code weibull(mean=8, sd=1)}. */
        static AgeDistribution parse(String text, Object setting, SettingBuilder.Check ofFixedAge) {
            if (!text.contains("(")) {
                double age = Require.number(text, setting);
                ofFixedAge.require(age, setting);
                return new AgeDistribution(random -> age, age);
            }
            String examples = "730, uniform(0, 730) or weibull(mean=8, sd=1)";
            FormulaTerm term = FormulaTerm.parse(text, setting, examples, Map.of("uniform", List.of("from", "to")));
            if (!term.name().equals("uniform")) {
                Lifetime life = term.lifetime();
                return new AgeDistribution(random -> life.draw(0, random), life.quantile(NEARLY_ALL));
            }
            double from = term.values()[0];
            double to = term.values()[1];
            term.require(from >= 0 && from < to && Double.isFinite(to), "a range of ages, smaller first");
            double range = to - from;
            return new AgeDistribution(random -> from + (1 - random.nextDouble()) * range, from + NEARLY_ALL * range);
        }

        double draw(RandomGenerator random) {
            return SimulatedSystem.requireDefined(sampler.applyAsDouble(random));
        }
    }
}
