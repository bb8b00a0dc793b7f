package org.unmask.inference;

import org.unmask.inference.Estimate.Status;

/**
 * Profile limits for a table too large to profile. The estimate and its standard error come from all rows; how many
 * standard errors away each limit lies is taken from the profile of a small weighted table that resembles it.
 */
public final class CondensedProfile<M> extends Wald<M> {
    private final Profile<M> condensed;

    public CondensedProfile(Fit<M> fit, Fit<M> toSmallTable, double confidence) {
        super(fit, confidence);
        condensed = new Profile<>(toSmallTable, confidence);
    }

    @Override
    public Estimate estimate(Quantity<M> quantity) {
        Estimate own = estimateOnCurve(quantity);
        if (own.status() == Status.NOT_IDENTIFIED || own.stdError() == 0 || !Double.isFinite(own.value())) {
            return own;
        }
        Estimate other = condensed.estimate(quantity);
        boolean alike = Double.isNaN(other.stdError()) == Double.isNaN(own.stdError());
        if (!alike || Double.isNaN(other.lower()) || Double.isNaN(other.upper())) {
            return own;
        }
        Scale scale = quantity.scale();
        double centre = quantity.transformed().applyAsDouble(model());
        double otherCentre = quantity.transformed().applyAsDouble(condensed.model());
        double ratio = own.stdError() / scale.slope(centre) / (other.stdError() / scale.slope(otherCentre));
        double stretch = Double.isFinite(ratio) ? ratio : 1;
        double lower = scale.back(centre + stretch * (scale.forward(other.lower()) - otherCentre));
        double upper = scale.back(centre + stretch * (scale.forward(other.upper()) - otherCentre));
        return own.withLimits(lower, upper);
    }
}
