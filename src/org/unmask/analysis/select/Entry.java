package org.unmask.analysis.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unmask.analysis.fit.GroupFit;
import org.unmask.analysis.fit.Summary;
import org.unmask.core.Execution;

/**
 * A candidate that could be fitted to the data.
 *
 * @param bayesian present if the criterion is LPML
 */
record Entry<D>(Candidate<D> candidate, Candidate.Peak peak, Optional<GroupFit> bayesian) {
    static <D> Entry<D> of(Candidate<D> candidate, D data, Measure criterion, Execution execution) {
        return new Entry<>(
                candidate,
                candidate.maximum().apply(data, execution),
                criterion == Measure.LPML ? Optional.of(candidate.full().apply(data, execution)) : Optional.empty());
    }

    String name() {
        return candidate.name();
    }

    /** That by which it is ranked. */
    Summary summary() {
        return bayesian.map(GroupFit::summary).orElse(peak.summary());
    }

    List<String> doubts() {
        List<String> doubts = new ArrayList<>(bayesian.map(GroupFit::warnings).orElse(peak.doubts()));
        if (bayesian.isEmpty() && !summary().converged()) {
            doubts.add("The estimation did not converge.");
        }
        return doubts;
    }
}
