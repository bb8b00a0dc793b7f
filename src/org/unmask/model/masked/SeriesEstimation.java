package org.unmask.model.masked;

import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Bootstrap;
import org.unmask.inference.CondensedProfile;
import org.unmask.inference.Fit;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;
import org.unmask.kind.fit.BayesProblem;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.Summary;
import org.unmask.message.Text;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.model.masked.estimation.WholeSystem;
import org.unmask.system.ComponentModel;
import org.unmask.task.fit.BayesFit;

/**
 * A fit by the chosen method, before any table is made from it.
 *
 * @param uncertainty of the maximum's parts; but a Bayesian one is of all the data's components
 * @param notes how the limits were found
 */
public record SeriesEstimation(
        SeriesMaximum likeliest,
        Summary summary,
        Uncertainty<ComponentModel> uncertainty,
        Optional<BayesFit<ComponentModel>> bayes,
        List<String> notes,
        List<String> warnings) {

    /** The cost of profiling every quantity grows with the cube of the number of components. */
    static final int MOST_PROFILED = 30;

    /** A bootstrap has too little to draw from when a component caused fewer failures. */
    private static final int FEWEST_TO_RESAMPLE = 5;

    private static final double HARMLESS_FAILED_SHARE = 0.01;

    static SeriesEstimation of(SeriesMaximum likeliest, MaskedSettings settings, Execution execution) {
        if (settings.bayes().isBayes()) {
            return bayesian(likeliest, settings, execution);
        }
        return settings.fit().interval().isBootstrap()
                ? bootstrapped(likeliest, settings, execution)
                : byLikelihood(likeliest, settings.fit());
    }

    private static SeriesEstimation bayesian(SeriesMaximum likeliest, MaskedSettings settings, Execution execution) {
        var whole = new WholeSystem(likeliest.data(), likeliest.form(), likeliest.maximum(), execution);
        var problem = new BayesProblem<>(
                whole.fit(), whole, likeliest.summary(), likeliest.data().oldestAge(), whole.lfrPair());
        BayesFit<ComponentModel> bayes = BayesFit.of(problem, settings.bayes(), settings.fit(), execution);
        return new SeriesEstimation(
                likeliest, bayes.summary(), bayes.uncertainty(), Optional.of(bayes), List.of(), List.of());
    }

    private static SeriesEstimation byLikelihood(SeriesMaximum likeliest, FitSettings settings) {
        Fit<ComponentModel> fit = likeliest.maximum().fit();
        String level = Text.percent(settings.confidence());
        if (settings.interval() == IntervalMethod.WALD
                || fit.model().components().size() > MOST_PROFILED) {
            String reason = settings.interval() == IntervalMethod.WALD
                    ? ""
                    : ", since profiling more than %d components would take too long".formatted(MOST_PROFILED);
            String note = "Limits are %s Wald limits%s.".formatted(level, reason);
            return frequentist(likeliest, new Wald<>(fit, settings.confidence()), note, List.of());
        }
        String note = "Limits are %s profile-likelihood limits; bands over age are Wald's.".formatted(level);
        Optional<Fit<ComponentModel>> digest = likeliest.maximum().digest();
        if (digest.isEmpty()) {
            return frequentist(likeliest, settings.likelihoodIntervals(fit), note, List.of());
        }
        return frequentist(
                likeliest,
                new CondensedProfile<>(fit, digest.orElseThrow(), settings.confidence()),
                note + " Estimates and standard errors use every row; as the table is large, the skew of the limits was"
                        + " found from a few thousand weighted rows that stand for it.",
                List.of());
    }

    private static SeriesEstimation bootstrapped(
            SeriesMaximum likeliest, MaskedSettings settings, Execution execution) {
        FitSettings common = settings.fit();
        SeriesFit maximum = likeliest.maximum();
        Resampling<ComponentModel> sample = maximum.sample();
        Bootstrap<ComponentModel> bootstrap = Bootstrap.of(
                maximum.fit(),
                sample,
                settings.replicates(),
                common.confidence(),
                common.seed(),
                execution.stage(0, 0.85));
        if (common.interval() == IntervalMethod.BCA) {
            bootstrap = bootstrap.accelerated(sample, common.seed(), execution.stage(0.85, 1));
        }
        String note = "Limits are %s %s limits from %s, of which %s failed."
                .formatted(
                        Text.percent(common.confidence()),
                        common.interval().title(),
                        Text.count(settings.replicates(), "replicate"),
                        bootstrap.failed() == 0 ? "none" : bootstrap.failed());
        return frequentist(likeliest, bootstrap, note, bootstrapWarnings(maximum, bootstrap.failed(), settings));
    }

    private static List<String> bootstrapWarnings(SeriesFit maximum, int failed, MaskedSettings settings) {
        String remedy = " Profile limits (--interval profile) are safer here.";
        if (failed > HARMLESS_FAILED_SHARE * settings.replicates()) {
            return List.of("%d of %s gave no fit and were left out, so the limits may be too narrow."
                            .formatted(failed, Text.count(settings.replicates(), "bootstrap replicate"))
                    + remedy);
        }
        for (int part = 0; part < maximum.data().components().size(); part++) {
            if (maximum.failuresCausedBy(part) < FEWEST_TO_RESAMPLE) {
                return List.of("There are too few failures to resample, so the limits may be too narrow." + remedy);
            }
        }
        return List.of();
    }

    private static SeriesEstimation frequentist(
            SeriesMaximum likeliest, Uncertainty<ComponentModel> uncertainty, String note, List<String> warnings) {
        return new SeriesEstimation(
                likeliest, likeliest.summary(), uncertainty, Optional.empty(), List.of(note), warnings);
    }

    /** The place in the uncertainty's model of one of the data's components, or -1. */
    int placeOf(int component) {
        return bayes.isPresent() ? component : likeliest.maximum().partOf(component);
    }

    /** Whether the life of the model's component at this place is estimated, rather than assumed. */
    boolean hasLife(int place) {
        return bayes.isPresent() || !likeliest.maximum().isSpike(place);
    }

    /** The names of the model's components. */
    List<String> names() {
        return (bayes.isPresent() ? likeliest.data() : likeliest.maximum().data()).components();
    }
}
