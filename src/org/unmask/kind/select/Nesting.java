package org.unmask.kind.select;

import java.util.List;
import org.unmask.inference.FixedValues;
import org.unmask.life.Family;

/** A candidate that is a special case of another, both by name. */
public record Nesting(String reduced, String full, Kind kind) {
    /** The pairs among these families, each candidate being named by its family's id. */
    public static List<Nesting> ofFamilies(List<Family> families) {
        return ofFamilies(families, FixedValues.NONE);
    }

    /** The same where each candidate holds those of the fixed values that its family has. */
    public static List<Nesting> ofFamilies(List<Family> families, FixedValues fixed) {
        return families.stream()
                .flatMap(full -> full.specialCases().stream()
                        .filter(reduced -> holds(reduced, full, fixed))
                        .map(reduced -> new Nesting(reduced.family().id(), full.id(), Kind.of(reduced.place()))))
                .toList();
    }

    /** Whether a special case remains one. It need not if a value is fixed in the full family alone. */
    public static boolean holds(Family.SpecialCase reduced, Family full, FixedValues fixed) {
        return full.parameterNames().stream()
                .filter(name -> !reduced.family().parameterNames().contains(name))
                .allMatch(name ->
                        fixed.only(held -> held.covers(held.component(), name)).isEmpty());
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
