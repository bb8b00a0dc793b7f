package org.unmask.analysis.masked;

import java.util.List;
import java.util.Optional;
import org.unmask.analysis.bayes.BayesFit;
import org.unmask.analysis.bayes.BayesProblem;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.fit.Interval;
import org.unmask.analysis.fit.Summary;
import org.unmask.analysis.table.Text;
import org.unmask.core.Execution;
import org.unmask.core.inference.Bootstrap;
import org.unmask.core.inference.BorrowedProfile;
import org.unmask.core.inference.Fit;
import org.unmask.core.inference.Sample;
import org.unmask.core.inference.Uncertainty;
import org.unmask.core.inference.Wald;
import org.unmask.core.masked.SeriesFit;
import org.unmask.core.masked.WholeSystem;
import org.unmask.core.model.ComponentModel;

/**
 * A fit by the chosen method, before any table is made from it.
 *
 * @param uncertainty of the maximum's parts; but a Bayesian one is of all the data's components
 * @param notes how the limits were found
 */
public record Estimation(
        Likeliest likeliest,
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

    static Estimation of(Likeliest likeliest, MaskedSettings settings, Execution execution) {
        if (settings.bayes().isBayes()) {
            return bayesian(likeliest, settings, execution);
        }
        return settings.fit().interval().isBootstrap()
                ? bootstrapped(likeliest, settings, execution)
                : byLikelihood(likeliest, settings.fit());
    }

    private static Estimation bayesian(Likeliest likeliest, MaskedSettings settings, Execution execution) {
        var whole = new WholeSystem(likeliest.data(), likeliest.form(), likeliest.maximum(), execution);
        var problem = new BayesProblem<>(
                whole.fit(), whole, likeliest.summary(), likeliest.data().oldestAge(), whole.lfrPair());
        BayesFit<ComponentModel> bayes = BayesFit.of(problem, settings.bayes(), settings.fit(), execution);
        return new Estimation(
                likeliest, bayes.summary(), bayes.uncertainty(), Optional.of(bayes), List.of(), List.of());
    }

    private static Estimation byLikelihood(Likeliest likeliest, FitSettings settings) {
        Fit<ComponentModel> fit = likeliest.maximum().fit();
        String level = Text.percent(settings.confidence());
        if (settings.interval() == Interval.WALD || fit.model().components().size() > MOST_PROFILED) {
            String reason = settings.interval() == Interval.WALD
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
                new BorrowedProfile<>(fit, digest.orElseThrow(), settings.confidence()),
                note + " Estimates and standard errors use every row; as the table is large, the skew of the limits was"
                        + " found from a few thousand weighted rows that stand for it.",
                List.of());
    }

    private static Estimation bootstrapped(Likeliest likeliest, MaskedSettings settings, Execution execution) {
        FitSettings common = settings.fit();
        SeriesFit maximum = likeliest.maximum();
        Sample<ComponentModel> sample = maximum.sample();
        Bootstrap<ComponentModel> bootstrap = Bootstrap.of(
                maximum.fit(),
                sample,
                settings.replicates(),
                common.confidence(),
                common.seed(),
                execution.stage(0, 0.85));
        if (common.interval() == Interval.BCA) {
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

    private static Estimation frequentist(
            Likeliest likeliest, Uncertainty<ComponentModel> uncertainty, String note, List<String> warnings) {
        return new Estimation(likeliest, likeliest.summary(), uncertainty, Optional.empty(), List.of(note), warnings);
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
