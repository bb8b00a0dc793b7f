package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.List;
import java.util.function.Predicate;

/** The forms of intensity that can be fitted: the bathtub, its reductions, and the power law. */
public enum IntensityForm {
    BATHTUB(GAMMA0, GAMMA1),
    NO_EARLY(GAMMA1),
    NO_WEAR_OUT(GAMMA0),
    CONSTANT,
    POWER_LAW;

    private final List<ChangePoint> changePoints;

    IntensityForm(ChangePoint... changePoints) {
        this.changePoints = List.of(changePoints);
    }

    /** The form that has just the phases which are present in a model. */
    public static IntensityForm of(IntensityModel model) {
        return model.baseline() instanceof PowerLawModel ? POWER_LAW : having(which -> which.isIn(model));
    }

    private static IntensityForm having(Predicate<ChangePoint> phase) {
        if (phase.test(GAMMA0)) {
            return phase.test(GAMMA1) ? BATHTUB : NO_WEAR_OUT;
        }
        return phase.test(GAMMA1) ? NO_EARLY : CONSTANT;
    }

    /** One for each phase beside the random failures. */
    public List<ChangePoint> changePoints() {
        return changePoints;
    }

    public boolean hasEarlyPhase() {
        return has(GAMMA0);
    }

    public boolean hasWearOut() {
        return has(GAMMA1);
    }

    boolean has(ChangePoint which) {
        return changePoints.contains(which);
    }

    /** Whether this form has all the parameters of another. */
    boolean includes(IntensityForm other) {
        return (this == POWER_LAW) == (other == POWER_LAW) && changePoints.containsAll(other.changePoints);
    }

    IntensityForm with(ChangePoint added) {
        return having(which -> has(which) || which == added);
    }

    IntensityForm without(ChangePoint removed) {
        return having(which -> has(which) && which != removed);
    }
}
