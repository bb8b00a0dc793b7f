package org.unmask.kind.select;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.fit.Fitter;

/**
 * One model that may be fitted to a group, or to data simulated like it.
 *
 * @param fitter gives the winner its limits, tables and words
 * @param maximum the fit as it is ranked and tested
 * @param takesPrior whether a user's prior is for one of its parameters
 * @param isCostly whether its fit takes too long to repeat hundreds of times, even where those of the others do not
 */
public record CandidateModel<D, M extends Model>(
        String name,
        Fitter<D, M> fitter,
        BiFunction<D, Execution, CandidateFit<M>> maximum,
        Predicate<PriorChoice> takesPrior,
        boolean isCostly) {
    public CandidateModel(
            String name,
            Fitter<D, M> fitter,
            BiFunction<D, Execution, CandidateFit<M>> maximum,
            Predicate<PriorChoice> takesPrior) {
        this(name, fitter, maximum, takesPrior, false);
    }
}
