package org.unmask.model.bathtub.estimation;

import java.util.Comparator;
import org.unmask.inference.Fit;

/** The best fit at one pair of change points: a point of their profile likelihood. */
record ProfilePoint(double gamma0, double gamma1, double[] point, double value, IntensityModel model) {
    static final Comparator<ProfilePoint> BY_VALUE = Comparator.comparingDouble(ProfilePoint::value);

    static ProfilePoint of(double gamma0, double gamma1, Fit<IntensityModel> fit) {
        return new ProfilePoint(gamma0, gamma1, fit.maximum().point(), fit.logLikelihood(), fit.model());
    }

    double age(ChangePoint which) {
        return which == ChangePoint.GAMMA0 ? gamma0 : gamma1;
    }

    ProfilePoint orBetter(ProfilePoint other) {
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
