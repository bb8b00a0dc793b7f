package org.unmask.analysis.select;

import java.util.List;
import org.unmask.core.lifetime.Family;

/** A candidate that is a special case of another, both by name. */
record Nesting(String reduced, String full, Kind kind) {
    /** The exponential is a Weibull or gamma of shape 1, and a linear failure rate without slope. */
    static final List<Nesting> OF_FAMILIES = List.of(
            new Nesting(Family.EXPONENTIAL.id(), Family.WEIBULL.id(), Kind.INTERIOR),
            new Nesting(Family.EXPONENTIAL.id(), Family.GAMMA.id(), Kind.INTERIOR),
            new Nesting(Family.EXPONENTIAL.id(), Family.LFR.id(), Kind.BOUND));

    /** Where in the full model the reduced one lies, which decides the distribution of the likelihood ratio. */
    enum Kind {
        INTERIOR,
        BOUND,
        /** Without its phase, a change point and a shape have no meaning. */
        CHANGE_POINT
    }
}
