package org.unmask.model.bathtub.estimation;

/** The forms of intensity that can be fitted: the bathtub, its reductions, and the power law. */
public enum IntensityForm {
    BATHTUB,
    NO_EARLY,
    NO_WEAR_OUT,
    CONSTANT,
    POWER_LAW;

    public boolean hasEarlyPhase() {
        return this == BATHTUB || this == NO_WEAR_OUT;
    }

    public boolean hasWearOut() {
        return this == BATHTUB || this == NO_EARLY;
    }
}
