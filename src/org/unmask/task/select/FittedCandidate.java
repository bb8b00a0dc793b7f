package org.unmask.task.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.task.fit.Inference;

/**
 * A candidate that could be fitted to the data.
 *
 * @param bayesian present if the criterion is LPML
 */
record FittedCandidate<D, M extends Model>(
        CandidateModel<D, M> candidate, CandidateFit<M> maximum, Optional<GroupFit<M>> bayesian) {
    static <D, M extends Model> FittedCandidate<D, M> of(
            CandidateModel<D, M> candidate, D data, SelectionSettings settings, Execution execution) {
        CandidateFit<M> maximum = candidate.maximum().apply(data, execution);
        GroupFit<M> bayesian = settings.bayes().isBayes()
                ? describe(candidate, data, settings, settings.replicates() == 0, execution)
                : null;
        return new FittedCandidate<>(candidate, maximum, Optional.ofNullable(bayesian));
    }

    /**
     * The candidate as its own node would fit it, with the priors that suit it.
     *
     * @param checksItself whether it runs its node's quick check, for want of the selector's
     */
    static <D, M extends Model> GroupFit<M> describe(
            CandidateModel<D, M> candidate,
            D data,
            SelectionSettings settings,
            boolean checksItself,
            Execution execution) {
        BayesSettings bayes = settings.bayes().with(settings.bayes().method(), candidate.takesPrior());
        return Inference.of(candidate.fitter(), data, settings.fit(), bayes, execution.stage(0, 0.6))
                .describe(checksItself, execution.stage(0.6, 1));
    }

    String name() {
        return candidate.name();
    }

    /** That by which it is ranked. */
    Summary summary() {
        return bayesian.map(GroupFit::summary).orElse(maximum.summary());
    }

    List<String> doubts() {
        List<String> doubts = new ArrayList<>(bayesian.map(GroupFit::warnings).orElse(maximum.doubts()));
        if (bayesian.isEmpty() && !summary().converged()) {
            doubts.add("The estimation did not converge.");
        }
        return doubts;
    }

    boolean isCostlyAmong(CandidateModels<D, M> candidates) {
        return candidate.isCostly() || candidates.isCostly();
    }

    int parameters() {
        return maximum.summary().parameters();
    }

    /** Its maximum for other data, such as simulated ones. */
    CandidateFit<M> refit(D data, Execution execution) {
        return candidate.maximum().apply(data, execution.quiet());
    }
}
