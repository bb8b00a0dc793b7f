package org.unmask.task.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unmask.inference.Estimate;
import org.unmask.inference.bayes.PredictiveOrdinates;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.inference.bayes.PriorSettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.numerics.StandardNormal;

/** What a reader of a Bayesian fit must be told. */
record BayesRemarks(BayesSettings settings, List<Marginal> marginals) {
    /** A standard deviation this many times what the limits suggest comes from a few extreme draws. */
    private static final double LONG_TAIL = 3;

    private static final double CONFLICT_LEVEL = 1e-3;

    /** A prior that applies to nothing is most likely misspelt, and the fit would ignore it in silence. */
    static void refuseStrayPriors(BayesSettings settings, List<ParameterPrior> chosen) {
        for (PriorChoice choice : settings.priors()) {
            if (chosen.stream().noneMatch(prior -> ParameterPrior.appliesTo(choice, prior.target()))) {
                List<String> labels = chosen.stream()
                        .map(b -> Text.quoted(new PriorChoice(b.component(), b.parameter(), b.prior()).label()))
                        .toList();
                throw new InputException(
                        "There is a prior for " + Text.quoted(choice.label()) + ", but no such parameter.",
                        "The model has " + Text.list(labels) + "; correct or remove the prior ("
                                + PriorSettings.PRIOR.option() + ").");
            }
        }
    }

    /** The shortfall is how far the log-likelihood at the posterior medians lies below its maximum. */
    List<String> warnings(ParameterEstimates parameters, double confidence, double shortfall) {
        List<String> warnings = new ArrayList<>();
        warn(
                warnings,
                "The chains disagree (R-hat above " + Text.exact(Marginal.HIGHEST_R_HAT) + ") about %s. Raise "
                        + BayesSettings.BURN_IN + " and " + BayesSettings.THINNING
                        + "; if that does not help, the data fit " + "several quite different models.",
                labels(marginal -> !marginal.chainsAgree()));
        warn(
                warnings,
                "The draws are worth fewer than " + Text.exact(Marginal.LEAST_SIZE) + " independent ones for %s, so "
                        + "the figures will change with the seed. Raise the draws (" + BayesSettings.DRAWS.option()
                        + ") or " + BayesSettings.THINNING + ".",
                labels(marginal -> marginal.effectiveSize() < Marginal.LEAST_SIZE));
        warn(
                warnings,
                "The data say little about %s, so the figures depend on the default prior. Give a prior from "
                        + "experience (" + PriorSettings.PRIOR.option() + "), or fit a simpler distribution.",
                labels(Marginal::isRuledByWeakPrior));
        warn(
                warnings,
                "A few extreme draws decide the mean and standard deviation of %s. Go by the limits instead.",
                parameters.entries().stream()
                        .filter(entry -> hasLongTail(entry.estimate(), confidence))
                        .map(ParameterEstimates.Entry::label)
                        .toList());
        if (conflicts(shortfall)) {
            warnings.add("The priors disagree with the data: they hold the log-likelihood " + Text.number(shortfall)
                    + " below its maximum. Check that they are in the data's time unit.");
        }
        return warnings;
    }

    private static void warn(List<String> warnings, String template, List<String> labels) {
        if (!labels.isEmpty()) {
            warnings.add(template.formatted(Text.list(labels)));
        }
    }

    private List<String> labels(Predicate<Marginal> which) {
        return marginals.stream().filter(which).map(m -> m.prior().label()).toList();
    }

    private static boolean hasLongTail(Estimate estimate, double confidence) {
        double suggested = (estimate.upper() - estimate.lower()) / (2 * StandardNormal.criticalValue(confidence));
        return suggested > 0 && estimate.stdError() > LONG_TAIL * suggested;
    }

    /** Whether a likelihood-ratio test would reject the posterior medians. */
    private boolean conflicts(double shortfall) {
        return marginals.stream().anyMatch(marginal -> !marginal.prior().isWeak())
                && shortfall > 0
                && RegularizedGamma.Q.value(marginals.size() / 2.0, shortfall) < CONFLICT_LEVEL;
    }

    List<String> notes(PredictiveOrdinates ordinates, Optional<String> closedForm) {
        List<String> notes = new ArrayList<>();
        notes.add("Estimates are posterior means with standard deviations and highest-density limits, from %s of %s."
                .formatted(
                        Text.count(settings.sampling().chains(), "chain"),
                        Text.count(settings.sampling().draws(), "draw")));
        closedForm.ifPresent(notes::add);
        notes.add("LPML is %s with a Monte Carlo error of %s; among models of the same data, higher is better."
                .formatted(Text.hundredths(ordinates.lpml()), Text.hundredths(ordinates.lpmlError())));
        return notes;
    }
}
