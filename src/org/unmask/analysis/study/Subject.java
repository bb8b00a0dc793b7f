package org.unmask.analysis.study;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.fit.ParameterEstimates;
import org.unmask.analysis.fit.Summary;
import org.unmask.analysis.fit.Target;
import org.unmask.analysis.table.Table;
import org.unmask.core.Execution;
import org.unmask.core.inference.Estimate;
import org.unmask.core.inference.Uncertainty;

/**
 * A fitting analysis as a study sees it, set up for one true model.
 *
 * @param <M> its kind of model
 */
interface Subject<M> {
    String RELIABILITY = "reliability";

    /**
     * A fit before any table is made from it.
     *
     * @param estimator what the node reports of a quantity
     * @param withheld the components of the model for which the node shows no estimate
     * @param others what it reports of components that the model leaves out
     */
    record Fitted<M>(
            Summary summary,
            M model,
            Function<Target<M>, Estimate> estimator,
            Set<String> withheld,
            List<ParameterEstimates.Entry> others) {

        static <M> Fitted<M> of(Summary summary, Uncertainty<M> uncertainty) {
            return of(summary, uncertainty.model(), target -> uncertainty.estimate(target.quantity()));
        }

        static <M> Fitted<M> of(Summary summary, M model, Function<Target<M>, Estimate> estimator) {
            return new Fitted<>(summary, model, estimator, Set.of(), List.of());
        }

        Fitted<M> except(Set<String> hidden, List<ParameterEstimates.Entry> added) {
            return new Fitted<>(summary, model, estimator, hidden, added);
        }
    }

    M truth();

    /** The node's own choice of interval. */
    FitSettings defaults();

    /** Reads and fits a simulated table as the node would. */
    Fitted<M> fit(Table data, FitSettings fit, BayesSettings bayes, Execution execution);

    /** The rows of the node's parameters table for a model of this form, as far as they can be compared. */
    List<Target<M>> targets(M model);

    /** The reliability of each component at an age, under the parameter name {@link #RELIABILITY}. */
    List<Target<M>> reliabilities(M model, double age);
}
