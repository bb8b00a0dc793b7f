package org.unmask.kind.select;

import java.util.function.Predicate;
import org.unmask.inference.Criterion;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.fit.BayesSettings;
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

    /** How to fit a candidate for this measure, keeping only the priors that suit it. */
    public BayesSettings method(BayesSettings given, Predicate<PriorChoice> suits) {
        return new BayesSettings(
                this == LPML ? BayesSettings.Method.BAYES : BayesSettings.Method.ML,
                given.priors().stream().filter(suits).toList(),
                given.defaultPriors(),
                given.sampling());
    }

    /** A difference of losses in the measure's own unit. */
    public double difference(double ofLosses) {
        return this == LPML ? ofLosses / 2 : ofLosses;
    }
}
