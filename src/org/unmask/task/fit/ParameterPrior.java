package org.unmask.task.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.ParameterName;
import org.unmask.inference.bayes.Prior;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.BayesSettings.DefaultPriors;
import org.unmask.life.Parameter.Domain;
import org.unmask.life.Parameter.Role;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/**
 * One parameter of a fit, and the prior that it gets.
 *
 * @param isWeak whether that is the weak default
 */
record ParameterPrior(ModelParameter target, Prior prior, boolean isWeak) {
    /** The standard deviation of a log shape: 95% of shapes lie between 0.05 and 19. */
    private static final double SHAPE_SPREAD = 1.5;

    /** The standard deviation of a log time scale: a factor of 18,000 either way holds 95%. */
    private static final double SCALE_SPREAD = 5;

    /** The standard deviation of the log life ratio of two levels, or of values one standard deviation apart. */
    private static final double EFFECT_SPREAD = 5;

    private static final double DEVIATIONS_IN_RANGE = 3;

    /** The weak prior of a rate is worth half a failure in this share of one system's time. */
    private static final double PRIOR_EXPOSURE = 1e-3;

    private static final Prior PAPERS_GAMMA = new Prior.Gamma(0.01, 100);
    private static final Prior PAPERS_NORMAL = new Prior.Normal(0, 10);

    /** One for each coordinate of the problem's likelihood. */
    static List<ParameterPrior> of(BayesProblem<?> problem, BayesSettings settings) {
        List<ModelParameter> targets =
                problem.fit().likelihood().parameterMap().orElseThrow().free();
        if (targets.isEmpty()) {
            throw new InputException(
                    "Every parameter is fixed, so there is no posterior.",
                    "Free one (" + FixedValues.FIX.option() + "), or choose ml as " + BayesSettings.METHOD + ".");
        }
        List<ParameterPrior> chosen =
                targets.stream().map(target -> of(target, problem, settings)).toList();
        // A prior that applies to nothing is most likely misspelt, and the fit would ignore it in silence.
        for (PriorChoice choice : settings.priors()) {
            if (targets.stream().noneMatch(target -> appliesTo(choice, target))) {
                List<String> labels = chosen.stream()
                        .map(p -> new PriorChoice(p.component(), p.parameter(), p.prior).label())
                        .toList();
                throw new InputException(
                        "There is a prior for " + Text.quoted(choice.label()) + ", but no such parameter"
                                + (isFixed(choice, problem) ? " that is free." : "."),
                        "The model has " + Text.quotedList(labels) + "; correct or remove the prior ("
                                + PriorChoice.PRIOR.option() + ").");
            }
        }
        return chosen;
    }

    private static ParameterPrior of(ModelParameter target, BayesProblem<?> problem, BayesSettings settings) {
        Domain domain = target.parameter().domain();
        Optional<PriorChoice> given = settings.priors().stream()
                .filter(choice -> appliesTo(choice, target))
                .max(Comparator.comparing(choice -> !choice.component().isEmpty()));
        if (given.isEmpty()) {
            Prior papers = domain == Domain.REAL ? PAPERS_NORMAL : PAPERS_GAMMA;
            boolean isWeak = settings.defaultPriors() == DefaultPriors.WEAK
                    || target.parameter().role() == Role.SHARE;
            return new ParameterPrior(target, isWeak ? weak(target, problem) : papers, isWeak);
        }
        Prior prior = given.get().prior();
        if (!(prior.lowerWithin(domain) < prior.upper())) {
            throw new InputException(
                    "The prior for " + Text.quoted(given.get().label()) + " allows no positive value.",
                    "Give it a positive upper end (" + PriorChoice.PRIOR.option() + ").");
        }
        return new ParameterPrior(target, prior, false);
    }

    private static boolean isFixed(PriorChoice choice, BayesProblem<?> problem) {
        return problem.fit().likelihood().parameterMap().orElseThrow().slots().stream()
                .anyMatch(slot -> new ParameterName(choice.component(), choice.parameter()).covers(slot));
    }

    private static boolean appliesTo(PriorChoice choice, ModelParameter target) {
        return choice.parameter().equalsIgnoreCase(target.parameter().name())
                && (choice.component().isEmpty() || choice.component().equals(target.component()));
    }

    /** Scaled by the data's own ages, so that a change of time unit changes nothing else. */
    private static Prior weak(ModelParameter target, BayesProblem<?> problem) {
        double oldest = problem.oldestAge();
        double systemsPerFailure =
                problem.summary().systems() / Math.max(1.0, problem.summary().failures());
        double logLife = Math.log(oldest * Math.max(1, systemsPerFailure));
        boolean isReal = target.parameter().domain() == Domain.REAL;
        double spread = Math.hypot(SCALE_SPREAD, EFFECT_SPREAD * extrapolation(problem));
        return switch (target.parameter().role()) {
            case SCALE -> new Prior.Lognormal(logLife, spread);
            case LOG_SCALE -> new Prior.Normal(logLife, spread);
            case RATE ->
                spread > SCALE_SPREAD
                        ? new Prior.Lognormal(-logLife, spread)
                        : new Prior.Gamma(0.5, 1 / (PRIOR_EXPOSURE * oldest));
            case RATE_SLOPE -> new Prior.Gamma(0.5, Math.pow(PRIOR_EXPOSURE * oldest, -2));
            case EFFECT -> new Prior.Normal(0, EFFECT_SPREAD * target.slope());
            case EXPONENT, SPREAD, SHAPE ->
                isReal ? new Prior.Normal(0, SHAPE_SPREAD) : new Prior.Lognormal(0, SHAPE_SPREAD);
            case THRESHOLD -> new Prior.Uniform(0, Math.min(oldest, greatest(target, problem)));
            case SHARE -> new Prior.Uniform(0, 1);
        };
    }

    /** The greatest value at which the data have any likelihood, as far as that is known. */
    private static double greatest(ModelParameter target, BayesProblem<?> problem) {
        var likelihood = problem.fit().likelihood();
        int coordinate = likelihood.parameterMap().orElseThrow().free().indexOf(target);
        return target.value(likelihood.bounds().upper()[coordinate]);
    }

    /** How far the use condition lies from the data, in standard deviations; the life there is as much less known. */
    private static double extrapolation(BayesProblem<?> problem) {
        return problem.fit().model().effects().covariates().stream()
                .mapToDouble(
                        covariate -> DEVIATIONS_IN_RANGE * Math.min(10, covariate.distanceOutside(covariate.use())))
                .sum();
    }

    String component() {
        return target.component();
    }

    String parameter() {
        return target.parameter().name();
    }

    /** The parameter as it stands in a sentence. */
    String label() {
        return component().isEmpty() ? parameter() : parameter() + " of " + component();
    }

    /** Whether the data have not even halved the spread of a weak prior, which is then no longer harmless. */
    boolean dominates(double posteriorLogSpread) {
        double spread = prior instanceof Prior.Lognormal p ? p.sigma() : prior instanceof Prior.Normal p ? p.sd() : 0;
        return isWeak && spread > 0 && posteriorLogSpread > spread / 2;
    }
}
