package org.unmask.kind.simulate;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.unmask.message.InputException;
import org.unmask.setting.Require;

/**
 * The ages between which systems are observed. Of an end and a quantile, the earlier applies; with neither, a system
 * that is not repaired is observed until it fails.
 *
 * @param entry empty if systems are observed from new
 * @param censorQuantile for systems that are not repaired: observation ends when this share is expected to have failed
 */
public record ObservationWindow(Optional<Ages> entry, Optional<Ages> end, OptionalDouble censorQuantile) {
    public static final ObservationWindow DEFAULTS =
            new ObservationWindow(Optional.empty(), Optional.empty(), OptionalDouble.empty());

    public static final String END = "the end of observation (--end)";

    private static final String ENTRY = "the age of entry (--entry)";
    private static final int MOST_TRIES = 10_000;

    /** The window of one system. */
    record Span(double entry, double end) {}

    public ObservationWindow {
        if (entry.orElse(null) instanceof Ages.Fixed fixed) {
            Require.nonNegative(fixed.age(), ENTRY);
        }
        if (end.orElse(null) instanceof Ages.Fixed fixed) {
            Require.positive(fixed.age(), END);
        }
        censorQuantile.ifPresent(share -> Require.share(share, "the censoring quantile (--censor-quantile)"));
    }

    /** Reads ages as users type them: blank, {@code 8}, {@code uniform(0, 730)} or {@code weibull(mean=8, sd=1)}. */
    public static ObservationWindow parse(String entry, String end, OptionalDouble censorQuantile) {
        return new ObservationWindow(ages(entry, ENTRY), ages(end, END), censorQuantile);
    }

    private static Optional<Ages> ages(String text, String setting) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        return Optional.of(
                text.contains("(")
                        ? FormulaTerm.parse(text, setting, "730, uniform(0, 730) or weibull(mean=8, sd=1)")
                                .ages()
                        : new Ages.Fixed(Require.number(text, setting)));
    }

    public ObservationWindow withEnd(Ages other) {
        return new ObservationWindow(entry, Optional.of(other), censorQuantile);
    }

    public ObservationWindow withCensorQuantile(double other) {
        return new ObservationWindow(entry, end, OptionalDouble.of(other));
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
