package org.unmask.kind.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.Summary;

/**
 * A candidate that could be fitted to the data.
 *
 * @param bayesian present if the criterion is LPML
 */
public record FittedCandidate<D>(CandidateModel<D> candidate, CandidateModel.Peak peak, Optional<GroupFit> bayesian) {
    public static <D> FittedCandidate<D> of(
            CandidateModel<D> candidate, D data, RankingCriterion criterion, Execution execution) {
        return new FittedCandidate<>(
                candidate,
                candidate.maximum().apply(data, execution),
                criterion == RankingCriterion.LPML
                        ? Optional.of(candidate.full().apply(data, execution))
                        : Optional.empty());
    }

    public String name() {
        return candidate.name();
    }

    /** That by which it is ranked. */
    public Summary summary() {
        return bayesian.map(GroupFit::summary).orElse(peak.summary());
    }

    public List<String> doubts() {
        List<String> doubts = new ArrayList<>(bayesian.map(GroupFit::warnings).orElse(peak.doubts()));
        if (bayesian.isEmpty() && !summary().converged()) {
            doubts.add("The estimation did not converge.");
        }
        return doubts;
    }
}
