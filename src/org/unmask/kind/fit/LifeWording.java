package org.unmask.kind.fit;

import java.util.Optional;
import org.unmask.inference.Estimate;
import org.unmask.message.Text;

/**
 * How a finding speaks of lives. An age far beyond the data says more about the distribution than about the units, so
 * it stays in the tables. A share that comes from the model is introduced by {@link #BY_THE_FIT}, so that nobody takes
 * it for a count.
 *
 * @param oldestAge the greatest age in the data
 * @param isAtUse whether that is no age of the table, but the one at the use condition that matches their greatest risk
 */
public record LifeWording(FitSettings settings, double oldestAge, boolean isAtUse) {
    /** Begins a sentence that gives a fitted share. */
    public static final String BY_THE_FIT = "By the fit, ";

    /** A finding gives no age beyond this multiple of the oldest. */
    private static final double REACH = 2;

    /** For ages as the table has them. */
    public LifeWording(FitSettings settings, double oldestAge) {
        this(settings, oldestAge, false);
    }

    /** The oldest age in a sentence: {@code age 1370, where the data end}. */
    public String end() {
        String why = isAtUse ? "as far as the data reach at the use condition" : "where the data end";
        return "age " + Text.number(oldestAge) + ", " + why;
    }

    /** Whether a finding may give this age, such as a mean life. */
    public boolean reaches(double age) {
        return age <= REACH * oldestAge;
    }

    /** An age with its limits; empty if it is unknown or far beyond the data. */
    public Optional<String> age(Estimate age) {
        return reaches(age.value()) ? Optional.of(settings.describe(age)) : Optional.empty();
    }

    /** A share as {@code 35% (95% limits 28% to 43%)}. */
    public String share(Estimate share) {
        String value = Text.percent(share.value());
        if (!(share.lower() < share.upper())) {
            return value;
        }
        String level = Text.percent(settings.confidence());
        return "%s (%s limits %s to %s)"
                .formatted(value, level, Text.percent(share.lower()), Text.percent(share.upper()));
    }

    /**
     * The headline on a life: its B10 and mean as far as the data reach, and otherwise the share failed where they end.
     *
     * @param noun what fails, in the singular
     * @param reliability at the oldest age
     */
    public String headline(String noun, Estimate b10, Estimate mean, Estimate reliability) {
        Optional<String> tenth = age(b10).map(age -> BY_THE_FIT + "one " + noun + " in ten fails by age " + age);
        if (tenth.isPresent() && reaches(mean.value())) {
            return tenth.get() + ", and the mean life is " + settings.describe(mean) + ".";
        }
        if (!Double.isFinite(reliability.value())) {
            String unknown = "These data do not show how the " + noun + "s' reliability changes with age";
            return tenth.orElse(unknown) + ".";
        }
        var failed = Estimate.of(
                1 - reliability.value(), reliability.stdError(), 1 - reliability.upper(), 1 - reliability.lower());
        String lead = tenth.map(start -> start + ", and " + share(failed))
                .orElse(BY_THE_FIT + share(failed) + " of " + noun + "s fail");
        String beyond = Double.isFinite(mean.value()) && !reaches(mean.value())
                ? " The data end too early to give a mean life."
                : "";
        return lead + " by " + end() + "." + beyond;
    }
}
