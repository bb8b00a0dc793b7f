package org.unmask.kind.select;

import org.unmask.inference.Criterion;
import org.unmask.kind.fit.Summary;

/** What candidates are ranked by: an information criterion, or the LPML of Bayesian fits. */
public enum RankingCriterion {
    AIC,
    AICC,
    BIC,
    HQIC,
    CAIC,
    LPML;

    /** The name as it stands in a sentence. */
    public String title() {
        return this == AICC ? "AICc" : name();
    }

    /** The measure on the scale of -2 log-likelihood, on which smaller is better; NaN where it is not defined. */
    public double loss(Summary summary) {
        return this == LPML ? -2 * summary.lpml() : summary.criterion(Criterion.valueOf(name()));
    }

    /** A difference of losses in the measure's own unit. */
    public double difference(double ofLosses) {
        return this == LPML ? ofLosses / 2 : ofLosses;
    }
}
