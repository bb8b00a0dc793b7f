package org.unmask.task.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unmask.inference.bayes.Prior;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.inference.bayes.Unknown;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.BayesSettings.DefaultPriors;
import org.unmask.life.Parameter.Domain;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/**
 * One parameter of a fit, and the prior that it gets.
 *
 * @param isWeak whether that is the weak default
 */
record ParameterPrior(Unknown unknown, Prior prior, boolean isWeak) {
    /** The standard deviation of a log shape: 95% of shapes lie between 0.05 and 19. */
    private static final double SHAPE_SPREAD = 1.5;

    /** The standard deviation of a log time scale: a factor of 18,000 either way holds 95%. */
    private static final double SCALE_SPREAD = 5;

    /** The weak prior of a rate is worth half a failure in this share of one system's time. */
    private static final double GLIMPSE = 1e-3;

    private static final Prior PAPERS_GAMMA = new Prior.Gamma(0.01, 100);
    private static final Prior PAPERS_NORMAL = new Prior.Normal(0, 10);

    /** One for each coordinate of the problem's likelihood. */
    static List<ParameterPrior> of(BayesProblem<?> problem, BayesSettings settings) {
        return Unknown.of(problem.fit().likelihood()).stream()
                .map(unknown -> choice(unknown, settings)
                        .map(choice -> chosen(unknown, choice))
                        .orElseGet(() -> settings.defaultPriors() == DefaultPriors.WEAK
                                ? new ParameterPrior(unknown, weak(unknown, problem), true)
                                : new ParameterPrior(unknown, papers(unknown), false)))
                .toList();
    }

    private static Optional<PriorChoice> choice(Unknown unknown, BayesSettings settings) {
        return settings.priors().stream()
                .filter(choice -> appliesTo(choice, unknown))
                .max(Comparator.comparing(choice -> !choice.component().isEmpty()));
    }

    static boolean appliesTo(PriorChoice choice, Unknown unknown) {
        return choice.parameter().equals(unknown.parameter().name())
                && (choice.component().isEmpty() || choice.component().equals(unknown.component()));
    }

    private static ParameterPrior chosen(Unknown unknown, PriorChoice choice) {
        if (!(unknown.lower(choice.prior()) < choice.prior().upper())) {
            throw new InputException(
                    "The prior for " + Text.quoted(choice.label()) + " allows no positive value.",
                    "Give it a positive upper end (--prior).");
        }
        return new ParameterPrior(unknown, choice.prior(), false);
    }

    private static Prior papers(Unknown unknown) {
        return unknown.parameter().domain() == Domain.REAL ? PAPERS_NORMAL : PAPERS_GAMMA;
    }

    /** Scaled by the data's own ages, so that a change of time unit changes nothing else. */
    private static Prior weak(Unknown unknown, BayesProblem<?> problem) {
        double oldest = problem.oldestAge();
        double systemsPerFailure =
                problem.summary().systems() / Math.max(1.0, problem.summary().failures());
        double logLife = Math.log(oldest * Math.max(1, systemsPerFailure));
        return switch (unknown.parameter().name()) {
            case "scale" -> new Prior.Lognormal(logLife, SCALE_SPREAD);
            case "mu" -> new Prior.Normal(logLife, SCALE_SPREAD);
            case "rate", "alpha" -> new Prior.Gamma(0.5, 1 / (GLIMPSE * oldest));
            case "beta" -> new Prior.Gamma(0.5, Math.pow(GLIMPSE * oldest, -2));
            default -> new Prior.Lognormal(0, SHAPE_SPREAD);
        };
    }

    String component() {
        return unknown.component();
    }

    String parameter() {
        return unknown.parameter().name();
    }

    /** The parameter as it stands in a sentence. */
    String label() {
        return component().isEmpty() ? parameter() : parameter() + " of " + component();
    }

    /** Whether the data have not even halved the spread of a weak prior, which is then no longer harmless. */
    boolean stillRules(double posteriorLogSpread) {
        double spread = prior instanceof Prior.Lognormal p ? p.sigma() : prior instanceof Prior.Normal p ? p.sd() : 0;
        return isWeak && spread > 0 && posteriorLogSpread > spread / 2;
    }
}
