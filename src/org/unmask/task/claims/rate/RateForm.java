package org.unmask.task.claims.rate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One model of the rate.
 *
 * @param degrees that of each trait, by its ordinal
 */
record RateForm(List<Integer> degrees, List<Shift> shifts) {
    private static final Comparator<Shift> ORDER = Comparator.comparing(Shift::dimension)
            .thenComparingInt(Shift::first)
            .thenComparingInt(Shift::last)
            .thenComparing(Shift::yearly);

    /** Nearly a power of age, and nothing else. */
    static final RateForm PLAIN = new RateForm(Collections.nCopies(Trait.values().length, 0), List.of());

    /** Follows any claims roughly, without a search. */
    static final RateForm SUPPLE = PLAIN.with(Trait.BENDS, 2)
            .with(Trait.FLATTENING, 1)
            .with(Trait.SEASON, 2)
            .with(Trait.LOT_SCATTER, 3);

    int degree(Trait trait) {
        return degrees.get(trait.ordinal());
    }

    double size(Trait trait) {
        return trait.size(degree(trait));
    }

    boolean has(Trait trait) {
        return size(trait) > 0;
    }

    RateForm with(Trait trait, int degree) {
        List<Integer> changed = new ArrayList<>(degrees);
        changed.set(trait.ordinal(), degree);
        return new RateForm(changed, shifts);
    }

    RateForm with(Shift shift) {
        return new RateForm(
                degrees,
                Stream.concat(shifts.stream(), Stream.of(shift))
                        .distinct()
                        .sorted(ORDER)
                        .toList());
    }

    RateForm without(Shift shift) {
        return new RateForm(
                degrees, shifts.stream().filter(other -> !other.equals(shift)).toList());
    }
}
