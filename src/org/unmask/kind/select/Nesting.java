package org.unmask.kind.select;

import java.util.List;
import org.unmask.life.Family;

/** A candidate that is a special case of another, both by name. */
public record Nesting(String reduced, String full, Kind kind) {
    /** The pairs among these families, each candidate being named by its family's id. */
    public static List<Nesting> ofFamilies(List<Family> families) {
        return families.stream()
                .flatMap(full -> full.specialCases().stream()
                        .map(reduced -> new Nesting(reduced.family().id(), full.id(), Kind.of(reduced.place()))))
                .toList();
    }

    /** Where in the full model the reduced one lies, which decides the distribution of the likelihood ratio. */
    public enum Kind {
        INTERIOR,
        BOUND,
        /** Without its phase, a change point and a shape have no meaning. */
        CHANGE_POINT,
        /** On a bound at which a parameter can gain as much as two would, as a threshold of 0 does. */
        IRREGULAR,
        /** Without a second population, its life has no meaning, and may be fitted to any cluster of failures. */
        UNIDENTIFIED;

        static Kind of(Family.SpecialCase.Place place) {
            return switch (place) {
                case INTERIOR -> INTERIOR;
                case BOUND -> BOUND;
                case IRREGULAR -> IRREGULAR;
                case UNIDENTIFIED -> UNIDENTIFIED;
            };
        }
    }
}
