package org.unmask.core.bathtub;

import java.util.Comparator;
import org.unmask.core.model.BathtubModel;

/** The best fit at one pair of change points: a point of their profile likelihood. */
record Trial(double gamma0, double gamma1, double[] point, double value, BathtubModel model) {
    static final Comparator<Trial> BY_VALUE = Comparator.comparingDouble(Trial::value);

    double age(ChangePoint which) {
        return which == ChangePoint.GAMMA0 ? gamma0 : gamma1;
    }

    Trial orBetter(Trial other) {
        return other.value > value ? other : this;
    }

    /** How much one failure adds to the log-likelihood through a phase, if it lies this far inside it. */
    double gainOfFailure(ChangePoint which, double depth) {
        double extra = which == ChangePoint.GAMMA0
                ? model.early().intensity(Math.max(0, gamma0 - depth))
                : model.wearOut().intensity(gamma1 + depth);
        return extra > 0 ? Math.log1p(extra / model.rate()) : 0;
    }
}
