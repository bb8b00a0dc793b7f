package org.unmask.kind.study;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.Summary;
import org.unmask.table.Table;

/**
 * A fitting analysis as a study sees it, set up for one true model.
 *
 * @param <M> its kind of model
 */
public interface StudiedModel<M> {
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
            Function<NamedQuantity<M>, Estimate> estimator,
            Set<String> withheld,
            List<ParameterEstimates.Entry> others) {

        public static <M> Fitted<M> of(Summary summary, Uncertainty<M> uncertainty) {
            return of(summary, uncertainty.model(), target -> uncertainty.estimate(target.quantity()));
        }

        public static <M> Fitted<M> of(Summary summary, M model, Function<NamedQuantity<M>, Estimate> estimator) {
            return new Fitted<>(summary, model, estimator, Set.of(), List.of());
        }

        public Fitted<M> except(Set<String> hidden, List<ParameterEstimates.Entry> added) {
            return new Fitted<>(summary, model, estimator, hidden, added);
        }
    }

    M truth();

    /** The node's own choice of interval. */
    FitSettings defaults();

    /** Reads and fits a simulated table as the node would. */
    Fitted<M> fit(Table data, FitSettings fit, BayesSettings bayes, Execution execution);

    /** The rows of the node's parameters table for a model of this form, as far as they can be compared. */
    List<NamedQuantity<M>> targets(M model);

    /** The reliability of each component at an age, under the parameter name {@link #RELIABILITY}. */
    List<NamedQuantity<M>> reliabilities(M model, double age);
}
