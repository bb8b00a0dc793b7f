package org.unmask.kind.fit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.MatchingPrior;
import org.unmask.inference.Model;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;

/**
 * One group's fit by maximum likelihood. It supplies what each way of finding limits needs, and then puts the outcome
 * into the model's own tables and words.
 */
public interface ModelFit<M extends Model> {
    /** The likelihood and its maximum. */
    Fit<M> maximum();

    Summary summary();

    /** The greatest age in the data. */
    double oldestAge();

    /** Whether Wald limits must stand in for profile limits, which would take too long. */
    default boolean isTooLargeToProfile() {
        return false;
    }

    /** Wald or profile limits, with the draws that a forecast will use. */
    default Uncertainty<M> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        return method.limits(maximum(), confidence);
    }

    /** Present if failures are so few that profile limits need a correction, and the model has one. */
    default Optional<MatchingPrior<M>> matchingPrior() {
        return Optional.empty();
    }

    /** The systems as a bootstrap resamples them; empty unless the kind has a bootstrap. */
    default Optional<Resampling<M>> resampling() {
        return Optional.empty();
    }

    /** Whether some parameter rests on too few failures for a bootstrap to draw from. */
    default boolean isTooSparseToResample() {
        return false;
    }

    /** The likelihood as a posterior needs it; empty unless the kind has Bayesian fits. */
    default Optional<BayesProblem<M>> bayesProblem(long seed, Execution execution) {
        return Optional.empty();
    }

    /** One quantity, as far as the data let it be estimated. */
    default Estimate estimate(NamedQuantity<M> quantity, Estimation<M> estimation) {
        return estimation.uncertainty().estimate(quantity.quantity());
    }

    /** The components whose lives the fitted model holds but only assumes, so that no estimate of them is shown. */
    default Set<String> assumedComponents(Estimation<M> estimation) {
        return Set.of();
    }

    /** What can be said of the components that the fitted model leaves out. */
    default List<ParameterEstimates.Entry> omittedComponents(Estimation<M> estimation, Execution execution) {
        return List.of();
    }

    /** The records beside the model at its maximum, for the fit's own check and the observed table. */
    default Optional<FittedRecords> fittedRecords() {
        return Optional.empty();
    }

    /** The group's tables, findings, warnings and figures. */
    GroupFit<M> describe(Estimation<M> estimation, Execution execution);
}
