package org.unmask.kind.select;

import java.util.List;
import java.util.function.BiFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Summary;

/**
 * One model that may be fitted to a group, or to data simulated like it.
 *
 * @param maximum the fit by maximum likelihood alone, which is quick
 * @param full the fit as its own analysis gives it, with limits and draws; Bayesian if the criterion is LPML
 * @param <D> the data of one group
 */
public record CandidateModel<D>(
        String name, BiFunction<D, Execution, Peak> maximum, BiFunction<D, Execution, GroupFit> full) {
    /**
     * A maximum of the likelihood.
     *
     * @param doubts why it is not an ordinary one, in sentences
     */
    public record Peak(Summary summary, Model model, List<String> doubts) {
        public boolean isOrdinary() {
            return summary.converged() && doubts.isEmpty();
        }
    }
}
