package org.unmask.kind.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.unmask.inference.Fit;
import org.unmask.inference.Model;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.bayes.Posterior;
import org.unmask.inference.bayes.Prior;
import org.unmask.inference.bayes.SystemLikelihoods;

/**
 * What a model supplies to get the posterior of one group.
 *
 * @param fit by maximum likelihood, with one coordinate for each parameter of every component
 * @param summary of that fit
 * @param oldestAge the greatest age in the data
 * @param curves the reliabilities whose posterior risk is tabulated
 * @param records passes the systems in the order in which they are listed
 * @param notes what to tell the reader about the likelihood
 */
public record BayesProblem<M extends Model>(
        Fit<M> fit,
        SystemLikelihoods systems,
        Summary summary,
        double oldestAge,
        List<ReliabilityCurve<M>> curves,
        Consumer<RecordSink> records,
        ClosedFormSource<M> closedForm,
        List<String> notes) {
    /** Takes the input's systems one by one, each with the index of its term in the likelihood. */
    @FunctionalInterface
    public interface RecordSink {
        void add(String system, long count, int term);
    }

    /** Improves on a sampled posterior where the model and the priors allow exact moments. */
    @FunctionalInterface
    public interface ClosedFormSource<M> {
        Optional<ExactPosterior<M>> of(Posterior<M> sampled, List<Prior> priors, double confidence);
    }

    /** A posterior with exact moments, and the sentence that tells the reader so. */
    public record ExactPosterior<M>(Uncertainty<M> uncertainty, String note) {}

    /** For a model that has none. */
    public static <M> ClosedFormSource<M> noClosedForm() {
        return (sampled, priors, confidence) -> Optional.empty();
    }
}
