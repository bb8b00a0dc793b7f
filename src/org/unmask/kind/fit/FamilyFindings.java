package org.unmask.kind.fit;

import static org.unmask.kind.fit.LifeWording.BY_THE_FIT;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.life.ExtendedFamily;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.message.Text;

/**
 * What a fit has found about the parameters that an {@link ExtendedFamily} adds: a failure-free time, a weak share, a
 * second population or a second shape.
 *
 * @param gains for each component whose added parameters have a maximum, how far they raise the log-likelihood
 * @param noun what fails, in the plural, where there is only one kind
 */
public record FamilyFindings(Estimation<?> estimation, Map<String, Double> gains, String noun) {
    /** A population is narrow if the other's log lives spread this many times as far. */
    private static final double NARROW = 10;

    /**
     * The same estimates, but empty where a parameter was held for lack of a maximum. An age that a defective life
     * never reaches is what its family is chosen for, so it gets a note in place of the usual warning.
     */
    public ParameterEstimates withoutHeld(ParameterEstimates estimates) {
        return new ParameterEstimates(estimates.entries().stream()
                .map(entry -> new Entry(entry.component(), entry.parameter(), shown(entry)))
                .toList());
    }

    private Estimate shown(Entry entry) {
        if (isHeld(entry)) {
            return Estimate.NOT_IDENTIFIED;
        }
        Map<String, Lifetime> lives = estimation.model().lifetimes();
        Lifetime own = lives.get(entry.component());
        boolean isDefective =
                own == null ? lives.values().stream().allMatch(FamilyFindings::isDefective) : isDefective(own);
        Estimate estimate = entry.estimate();
        return isDefective && estimate.status() == Estimate.Status.INFINITE
                ? new Estimate(
                        estimate.value(),
                        estimate.stdError(),
                        estimate.lower(),
                        estimate.upper(),
                        Estimate.Status.REGULAR)
                : estimate;
    }

    private static boolean isDefective(Lifetime life) {
        return life.populations().size() == 1 && life.populations().get(0).share() < 1;
    }

    private boolean isHeld(Entry entry) {
        Lifetime life = estimation.model().lifetimes().get(entry.component());
        if (life == null || estimation.isBayes() || gains.containsKey(entry.component())) {
            return false;
        }
        return life.family().extension().stream()
                .flatMap(family -> family.parameters().stream().filter(family::adds))
                .anyMatch(parameter -> parameter.name().equals(entry.parameter()));
    }

    /** These findings are the answer that such a family was chosen for, so they should be added first. */
    public void addTo(GroupFit<?> result) {
        Map<String, Lifetime> lives = estimation.model().lifetimes();
        lives.forEach((name, life) -> life.family().extension().ifPresent(family -> {
            String subject = lives.size() == 1 ? noun : Text.quoted(name) + " parts";
            new OfComponent(this, result, name, subject, life, family).add();
        }));
    }

    private record OfComponent(
            FamilyFindings fit, GroupFit<?> result, String name, String subject, Lifetime life, ExtendedFamily family) {
        void add() {
            if (!fit.gains.containsKey(name)) {
                String instead = fit.estimation.isBayes()
                        ? "What is reported depends much on the priors."
                        : "The ordinary " + family.base().title() + " is fitted instead.";
                result.warning("No %s can be estimated for the %s: %s. %s"
                        .formatted(family.title(), subject, family.lackOfMaximum(), instead));
                return;
            }
            family.parameters().stream().filter(family::adds).findFirst().ifPresent(this::describe);
        }

        private void describe(Parameter added) {
            Estimate estimate = result.parameters().get(name, added.name());
            if (!Double.isFinite(estimate.value())) {
                return;
            }
            if (added.role() == Parameter.Role.THRESHOLD) {
                failureFreeTime(estimate);
            } else if (added.role() != Parameter.Role.SHARE) {
                secondShape(added, estimate);
            } else if (life.populations().size() == 1) {
                weakShare(estimate);
            } else {
                twoPopulations(estimate);
            }
        }

        private LifeWording wording() {
            return new LifeWording(fit.estimation.settings(), result.oldestAge());
        }

        private static boolean isFixed(Estimate estimate) {
            return estimate.status() != Estimate.Status.ON_BOUND && !(estimate.stdError() > 0);
        }

        private void failureFreeTime(Estimate threshold) {
            if (threshold.status() == Estimate.Status.ON_BOUND || threshold.value() == 0) {
                result.warning(("The %s show no failure-free time: the threshold lies on its bound of 0, so the fit is"
                                + " the ordinary %s.")
                        .formatted(subject, family.base().title()));
            } else if (!isFixed(threshold)) {
                String doubt = threshold.lower() > 0 ? "" : " The data do not rule out that there is no such time.";
                result.finding(BY_THE_FIT
                        + "the %s have a failure-free time of %s.%s"
                                .formatted(subject, fit.estimation.settings().describe(threshold), doubt));
                warnOfWald("a threshold");
            }
        }

        private void weakShare(Estimate share) {
            if (share.value() == 1) {
                result.warning(("The failures of the %s show no sign of levelling off: the share that can fail lies on"
                                + " its bound of 100%%, so the fit is the ordinary %s.")
                        .formatted(subject, family.base().title()));
                return;
            }
            double median = life.populations().get(0).life().quantile(0.5);
            String half = wording().reaches(median) ? ", and half of those fail by age " + Text.number(median) : "";
            result.finding(BY_THE_FIT
                    + "%s of the %s are weak%s. The others never fail, so the %s have no mean life."
                            .formatted(wording().share(share), subject, half, subject));
            if (!isFixed(share) && !(share.upper() < 1)) {
                result.warning(("The data do not rule out that all the %s can fail, so do not count on the failures"
                                + " levelling off.")
                        .formatted(subject));
            }
            result.note(("That the other %s never fail is the model's assumption. The data end at age %s."
                            + " Ages that are never reached, the mean among them, are left empty.")
                    .formatted(subject, Text.number(result.oldestAge())));
        }

        private void twoPopulations(Estimate share) {
            result.finding(BY_THE_FIT
                    + "the %s are of two populations: %s have %s, and the others %s."
                            .formatted(subject, wording().share(share), population(1), population(2)));
            warnOfWald("a mixture");
            if (!isFixed(share) && fit.gains.get(name) < family.chanceGain()) {
                result.warning(("The second population of the %s may be chance: it raises the log-likelihood by only"
                                + " %s. Model Selector tests it.")
                        .formatted(subject, Text.hundredths(fit.gains.get(name))));
            }
            if (!fit.estimation.model().effects().isEmpty() && hasNarrowPopulation()) {
                result.warning(("The effects on the %s rest on one narrow population, which covariates can line up by"
                                + " chance. Their limits and p-values may be far too small; compare them with those of"
                                + " the ordinary %s.")
                        .formatted(subject, family.base().title()));
            }
        }

        private boolean hasNarrowPopulation() {
            DoubleSummaryStatistics spreads = life.populations().stream()
                    .mapToDouble(each ->
                            Math.log(each.life().quantile(0.75) / each.life().quantile(0.25)))
                    .summaryStatistics();
            return spreads.getMax() > NARROW * spreads.getMin();
        }

        private void warnOfWald(String what) {
            String warning = "Wald limits of " + what + " tend to be too narrow.";
            if (fit.estimation.interval().equals(Optional.of(IntervalMethod.WALD))
                    && !result.warnings().contains(warning)) {
                result.warning(warning);
            }
        }

        private String population(int number) {
            return Text.list(family.base().parameterNames().stream()
                    .map(own -> own + " "
                            + Text.number(
                                    result.parameters().get(name, own + number).value()))
                    .toList());
        }

        private void secondShape(Parameter added, Estimate shape) {
            if (family.bounds().touches(life.coordinates(), family.coordinates().indexOf(added))) {
                result.warning(("For the %s the likelihood has no interior maximum: it still rises where the search"
                                + " for %s ends, at %s. The fitted life then has a sharp edge that the data hardly"
                                + " support, so choose a simpler distribution.")
                        .formatted(subject, added.name(), Text.number(shape.value())));
            }
            if (life.mean() == Double.POSITIVE_INFINITY) {
                result.finding(
                        "The fitted life of the %s has so long a tail that no mean life exists.".formatted(subject));
            }
        }
    }
}
