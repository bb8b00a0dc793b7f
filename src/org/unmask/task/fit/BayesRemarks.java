package org.unmask.task.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unmask.inference.Estimate;
import org.unmask.inference.bayes.PredictiveOrdinates;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.message.Text;
import org.unmask.numerics.StandardNormal;

/** What a reader of a Bayesian fit must be told. */
record BayesRemarks(GroupFit<?> group, List<Marginal> marginals) {
    /** A standard deviation this many times what the limits suggest comes from a few extreme draws. */
    private static final double LONG_TAIL = 3;

    private static final double CONFLICT_LEVEL = 1e-3;

    /** The shortfall is how far the log-likelihood at the posterior medians lies below its maximum. */
    void addWarnings(double confidence, double shortfall) {
        warn(
                "The chains disagree (R-hat above " + Text.exact(Marginal.HIGHEST_R_HAT) + ") about %s. Raise "
                        + BayesSettings.BURN_IN + " and " + BayesSettings.THINNING
                        + "; if that does not help, the data fit several quite different models.",
                labels(marginal -> !marginal.chainsAgree()));
        warn(
                "The draws are worth fewer than " + Text.exact(Marginal.LEAST_SIZE) + " independent ones for %s, so "
                        + "the figures will change with the seed. Raise the draws (" + BayesSettings.DRAWS.option()
                        + ") or " + BayesSettings.THINNING + ".",
                labels(marginal -> marginal.effectiveSize() < Marginal.LEAST_SIZE));
        warn(
                "The data say little about %s, so the figures depend on the default prior. Give a prior from "
                        + "experience (" + PriorChoice.PRIOR.option() + "), or fit a simpler distribution.",
                labels(Marginal::isRuledByWeakPrior));
        List<String> longTailed = group.parameters().entries().stream()
                .filter(entry -> hasLongTail(entry.estimate(), confidence))
                .map(ParameterEstimates.Entry::label)
                .toList();
        warn("A few extreme draws decide the mean and standard deviation of %s. Go by the limits instead.", longTailed);
        // A likelihood-ratio test of the posterior medians.
        boolean isRejected =
                shortfall > 0 && RegularizedGamma.Q.value(marginals.size() / 2.0, shortfall) < CONFLICT_LEVEL;
        if (isRejected && marginals.stream().anyMatch(m -> !m.prior().isWeak())) {
            group.warning("The priors disagree with the data: they hold the log-likelihood " + Text.number(shortfall)
                    + " below its maximum. Check that they are in the data's time unit.");
        }
    }

    private void warn(String template, List<String> labels) {
        if (!labels.isEmpty()) {
            group.warning(template.formatted(Text.list(labels)));
        }
    }

    private List<String> labels(Predicate<Marginal> which) {
        return marginals.stream().filter(which).map(m -> m.prior().label()).toList();
    }

    private static boolean hasLongTail(Estimate estimate, double confidence) {
        double suggested = (estimate.upper() - estimate.lower()) / (2 * StandardNormal.criticalValue(confidence));
        return suggested > 0 && estimate.stdError() > LONG_TAIL * suggested;
    }

    void addNotes(BayesSettings.Sampling size, PredictiveOrdinates ordinates, Optional<String> closedForm) {
        group.note("Estimates are posterior means with standard deviations and highest-density limits, from %s of %s."
                .formatted(Text.count(size.chains(), "chain"), Text.count(size.draws(), "draw")));
        closedForm.ifPresent(group::note);
        group.note("LPML is %s with a Monte Carlo error of %s; among models of the same data, higher is better."
                .formatted(Text.hundredths(ordinates.lpml()), Text.hundredths(ordinates.lpmlError())));
    }
}
