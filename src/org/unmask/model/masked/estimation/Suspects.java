package org.unmask.model.masked.estimation;

import org.unmask.data.life.LifeData;

/**
 * The components that may have caused a failure.
 *
 * @param components ascending; none for a survivor
 * @param chances for each, the place of its chance of being listed as it was; none if that does not depend on the cause
 */
record Suspects(int[] components, int[] chances) {
    static final int[] NO_CHANCES = {};
    static final Suspects NONE = new Suspects(NO_CHANCES, NO_CHANCES);

    static Suspects of(LifeData data, int row, SeriesCoordinates coordinates) {
        int[] candidates = data.candidates(row);
        if (candidates.length == 0 || coordinates.masking().isEmpty()) {
            return new Suspects(candidates, NO_CHANCES);
        }
        int set = coordinates.form().listedSets().orElseThrow().placeOf(data, row);
        return new Suspects(candidates, coordinates.masking().chancesOf(set, candidates));
    }

    boolean dependsOnCause() {
        return chances.length > 0;
    }
}
