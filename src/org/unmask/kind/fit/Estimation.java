package org.unmask.kind.fit;

import java.util.List;
import java.util.Optional;
import org.unmask.inference.Model;
import org.unmask.inference.Uncertainty;

/**
 * A fit with its uncertainty by the chosen method, before any table is made from it.
 *
 * @param interval how the limits were found, which for large data need not be as the settings ask; empty for Bayes
 * @param notes what to tell the reader about the method
 * @param warnings the method's own reasons to doubt its limits
 */
public record Estimation<M extends Model>(
        FitSettings settings,
        Optional<IntervalMethod> interval,
        Summary summary,
        Uncertainty<M> uncertainty,
        List<String> notes,
        List<String> warnings) {
    public boolean isBayes() {
        return interval.isEmpty();
    }

    /** The model at the point estimate. */
    public M model() {
        return uncertainty.model();
    }
}
