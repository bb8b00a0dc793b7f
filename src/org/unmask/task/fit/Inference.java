package org.unmask.task.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.unmask.execution.Execution;
import org.unmask.inference.Bootstrap;
import org.unmask.inference.Model;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.message.Text;

/**
 * One group's fit with its limits by the method that the settings choose, for any model.
 *
 * @param additions gives a group the tables, words and figures that only this method has
 */
public record Inference<M extends Model>(ModelFit<M> fit, Estimation<M> estimation, Consumer<GroupFit<M>> additions) {
    /** More failed replicates than this may have narrowed a bootstrap's limits. */
    private static final double HARMLESS_FAILED_SHARE = 0.01;

    private static final String FEW_FAILURES = "With so few failures plain profile limits would be too narrow, so all"
            + " limits and bands are corrected for that, and for the way in which observation ended.";

    /** The fitter's kind must have the chosen method; see {@link FitAnalysis#requireOffered}. */
    public static <D, M extends Model> Inference<M> of(
            Fitter<D, M> fitter, D data, FitSettings settings, BayesSettings bayes, Execution execution) {
        double maximised = bayes.isBayes() || settings.interval().isBootstrap() ? 0.1 : 0.7;
        ModelFit<M> fit = fitter.maximise(data, settings.seed(), execution.stage(0, maximised));
        Execution rest = execution.stage(maximised, 1);
        if (bayes.isBayes()) {
            BayesProblem<M> problem =
                    fit.bayesProblem(settings.seed(), rest.quiet()).orElseThrow();
            var posterior = new BayesFit<>(problem, bayes, settings, rest);
            return new Inference<>(fit, posterior.estimation(), posterior::addTo);
        }
        if (settings.interval().isBootstrap()) {
            return new Inference<>(fit, bootstrapped(fit, settings, rest), group -> {});
        }
        IntervalMethod method = fit.isTooLargeToProfile() ? IntervalMethod.WALD : settings.interval();
        Uncertainty<M> limits = fit.likelihoodLimits(method, settings.confidence(), rest);
        Optional<Uncertainty<M>> corrected = fit.matchingPrior().flatMap(limits::forFewFailures);
        List<String> notes = corrected.isPresent() ? List.of(FEW_FAILURES) : List.of();
        var estimation = new Estimation<>(
                settings, Optional.of(method), fit.summary(), corrected.orElse(limits), notes, List.of());
        return new Inference<>(fit, estimation, group -> {});
    }

    /** Everything about one group: its tables, words, figures and model. */
    public static <D, M extends Model> GroupFit<M> describe(
            Fitter<D, M> fitter, D data, FitSettings settings, BayesSettings bayes, Execution execution) {
        Inference<M> inference = of(fitter, data, settings, bayes, execution.stage(0, 0.6));
        GroupFit<M> group = inference.describe(true, execution.stage(0.6, 1));
        inference.fit.fittedRecords().ifPresent(records -> records.addObserved(group, settings.confidence()));
        return group;
    }

    /** All of that but the observed table, and with the fit's own check only if it is wanted. */
    public GroupFit<M> describe(boolean checksItself, Execution execution) {
        GroupFit<M> group = fit.describe(estimation, execution);
        if (checksItself) {
            fit.fittedRecords().ifPresent(records -> records.misfits(execution).forEach(group::warning));
        }
        estimation.warnings().forEach(group::warning);
        additions.accept(group);
        execution.checkCancelled();
        return group;
    }

    private static <M extends Model> Estimation<M> bootstrapped(
            ModelFit<M> fit, FitSettings settings, Execution execution) {
        Resampling<M> systems = fit.resampling().orElseThrow();
        IntervalMethod method = settings.interval();
        int count = settings.replicates();
        var wald = new Wald<>(fit.maximum(), settings.confidence());
        Bootstrap<M> bootstrap = Bootstrap.of(wald, systems, count, settings.seed(), execution.stage(0, 0.85));
        if (method == IntervalMethod.BCA) {
            bootstrap = bootstrap.accelerated(systems, settings.seed(), execution.stage(0.85, 1));
        }
        int failed = bootstrap.failed();
        String note = "Limits are " + Text.percent(settings.confidence()) + " " + method.title() + " limits from "
                + Text.count(count, "replicate") + ", of which " + (failed == 0 ? "none" : failed) + " failed.";
        String advice = ", so the limits may be too narrow. " + FitSettings.PROFILE_LIMITS + " are safer here.";
        List<String> warnings = new ArrayList<>();
        if (failed > HARMLESS_FAILED_SHARE * count) {
            warnings.add(failed + " of " + Text.count(count, "bootstrap replicate") + " gave no fit and were left out"
                    + advice);
        } else if (fit.isTooSparseToResample()) {
            warnings.add("There are too few failures to resample" + advice);
        }
        return new Estimation<>(settings, Optional.of(method), fit.summary(), bootstrap, List.of(note), warnings);
    }
}
