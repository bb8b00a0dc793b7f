package org.unmask.kind.select;

import java.util.List;
import org.unmask.life.Families;

/** A candidate that is a special case of another, both by name. */
public record Nesting(String reduced, String full, Kind kind) {
    /** The exponential is a Weibull or gamma of shape 1, and a linear failure rate without slope. */
    public static final List<Nesting> OF_FAMILIES = List.of(
            new Nesting(Families.EXPONENTIAL.id(), Families.WEIBULL.id(), Kind.INTERIOR),
            new Nesting(Families.EXPONENTIAL.id(), Families.GAMMA.id(), Kind.INTERIOR),
            new Nesting(Families.EXPONENTIAL.id(), Families.LFR.id(), Kind.BOUND));

    /** Where in the full model the reduced one lies, which decides the distribution of the likelihood ratio. */
    public enum Kind {
        INTERIOR,
        BOUND,
        /** Without its phase, a change point and a shape have no meaning. */
        CHANGE_POINT
    }
}
