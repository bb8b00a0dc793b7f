package org.unmask.task.fit;

import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Bootstrap;
import org.unmask.inference.Model;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.message.Text;

/** One group's fit with its limits by the method that the settings choose, for any model. */
public final class Inference<M extends Model> {
    /** More failed replicates than this may have narrowed a bootstrap's limits. */
    private static final double HARMLESS_FAILED_SHARE = 0.01;

    private final ModelFit<M> fit;
    private final Estimation<M> estimation;
    private final Optional<BayesFit<M>> posterior;

    private Inference(ModelFit<M> fit, Estimation<M> estimation, Optional<BayesFit<M>> posterior) {
        this.fit = fit;
        this.estimation = estimation;
        this.posterior = posterior;
    }

    /** The fitter's kind must have the chosen method; see {@link FitAnalysis#requireOffered}. */
    public static <D, M extends Model> Inference<M> of(
            Fitter<D, M> fitter, D data, FitSettings settings, BayesSettings bayes, Execution execution) {
        double maximised = bayes.isBayes() || settings.interval().isBootstrap() ? 0.1 : 0.7;
        ModelFit<M> fit = fitter.maximise(data, settings.seed(), execution.stage(0, maximised));
        Execution rest = execution.stage(maximised, 1);
        if (!bayes.isBayes()) {
            return new Inference<>(
                    fit,
                    settings.interval().isBootstrap()
                            ? bootstrapped(fit, settings, rest)
                            : byLikelihood(fit, settings, rest),
                    Optional.empty());
        }
        var posterior =
                new BayesFit<>(fit.bayesProblem(settings.seed(), rest.quiet()).orElseThrow(), bayes, settings, rest);
        var estimation = new Estimation<>(
                settings, Optional.empty(), posterior.summary(), posterior.uncertainty(), List.of(), List.of());
        return new Inference<>(fit, estimation, Optional.of(posterior));
    }

    /** Everything about one group: its tables, words, figures and model. */
    public static <D, M extends Model> GroupFit<M> describe(
            Fitter<D, M> fitter, D data, FitSettings settings, BayesSettings bayes, Execution execution) {
        Inference<M> inference = of(fitter, data, settings, bayes, execution.stage(0, 0.6));
        GroupFit<M> group = inference.fit.describe(inference.estimation, execution.stage(0.6, 1));
        inference.estimation.warnings().forEach(group::warning);
        inference.posterior.ifPresent(posterior -> posterior.addTo(group));
        return group;
    }

    private static <M extends Model> Estimation<M> byLikelihood(
            ModelFit<M> fit, FitSettings settings, Execution execution) {
        IntervalMethod method = fit.isTooLargeToProfile() ? IntervalMethod.WALD : settings.interval();
        Uncertainty<M> limits = fit.likelihoodLimits(method, settings.confidence(), execution);
        return new Estimation<>(settings, Optional.of(method), fit.summary(), limits, List.of(), List.of());
    }

    private static <M extends Model> Estimation<M> bootstrapped(
            ModelFit<M> fit, FitSettings settings, Execution execution) {
        Resampling<M> systems = fit.resampling().orElseThrow();
        Bootstrap<M> bootstrap = Bootstrap.of(
                fit.maximum(),
                systems,
                settings.replicates(),
                settings.confidence(),
                settings.seed(),
                execution.stage(0, 0.85));
        if (settings.interval() == IntervalMethod.BCA) {
            bootstrap = bootstrap.accelerated(systems, settings.seed(), execution.stage(0.85, 1));
        }
        int failed = bootstrap.failed();
        String note = "Limits are %s %s limits from %s, of which %s failed."
                .formatted(
                        Text.percent(settings.confidence()),
                        settings.interval().title(),
                        Text.count(settings.replicates(), "replicate"),
                        failed == 0 ? "none" : failed);
        Optional<String> doubt = failed > HARMLESS_FAILED_SHARE * settings.replicates()
                ? Optional.of(failed + " of " + Text.count(settings.replicates(), "bootstrap replicate")
                        + " gave no fit and were left out")
                : Optional.of("There are too few failures to resample").filter(text -> fit.isTooSparseToResample());
        List<String> warnings = doubt
                .map(text ->
                        text + ", so the limits may be too narrow. " + FitSettings.PROFILE_LIMITS + " are safer here.")
                .stream()
                .toList();
        return new Estimation<>(
                settings, Optional.of(settings.interval()), fit.summary(), bootstrap, List.of(note), warnings);
    }

    public ModelFit<M> fit() {
        return fit;
    }

    public Estimation<M> estimation() {
        return estimation;
    }
}
