package org.unmask.inference;

import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate.Status;

/**
 * Profile limits for a table too large to profile. The estimate and its standard error come from all rows; how many
 * standard errors away each limit lies is taken from the profile of a small weighted table that resembles it.
 */
public final class CondensedProfile<M> extends Wald<M> {
    private final Profile<M> condensed;

    public CondensedProfile(Fit<M> fit, Fit<M> toSmallTable, double confidence) {
        this(fit, new Profile<>(toSmallTable, confidence));
    }

    private CondensedProfile(Fit<M> fit, Profile<M> condensed) {
        super(fit, condensed.confidence);
        this.condensed = condensed;
    }

    @Override
    public Optional<Uncertainty<M>> forFewFailures(MatchingPrior<M> prior) {
        return condensed.modifiedBy(prior).map(modified -> new CondensedProfile<>(fit, modified));
    }

    @Override
    public List<Estimate> curve(List<Quantity<M>> quantities, Execution execution) {
        return condensed.isModified()
                ? InterpolatedLimits.of(this, quantities, execution)
                : super.curve(quantities, execution);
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
        double lower = centre + stretch * (scale.forward(other.lower()) - otherCentre);
        double upper = centre + stretch * (scale.forward(other.upper()) - otherCentre);
        return own.withLimits(scale, lower, upper);
    }
}
