package org.unmask.inference;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.unmask.execution.Execution;

/**
 * A fitted model with what is known of its error. Wald, profile, bootstrap and posterior answers all take this form, so
 * tables and charts are written once. It is safe to call from several threads.
 */
public interface Uncertainty<M> {
    /** The model at the point estimate. */
    M model();

    Estimate estimate(Quantity<M> quantity);

    /** The estimate for one of the many points of a curve, where a costly method may use a cheaper one. */
    default Estimate estimateOnCurve(Quantity<M> quantity) {
        return estimate(quantity);
    }

    /** The estimates of one quantity at neighbouring ages, in their order. */
    default List<Estimate> curve(List<Quantity<M>> quantities, Execution execution) {
        return execution.map(quantities.size(), i -> estimateOnCurve(quantities.get(i)));
    }

    /** These limits corrected for a small number of failures; empty if the method or the fit does not allow it. */
    default Optional<Uncertainty<M>> forFewFailures(MatchingPrior<M> prior) {
        return Optional.empty();
    }

    /** Equally likely models that together show the uncertainty, for forecasts. */
    List<M> draws(int count, long seed);

    /** The same estimates and limits, with other draws for a given count and seed. */
    default Uncertainty<M> withDraws(BiFunction<Integer, Long, List<M>> others) {
        return new Uncertainty<>() {
            @Override
            public M model() {
                return Uncertainty.this.model();
            }

            @Override
            public Estimate estimate(Quantity<M> quantity) {
                return Uncertainty.this.estimate(quantity);
            }

            @Override
            public Estimate estimateOnCurve(Quantity<M> quantity) {
                return Uncertainty.this.estimateOnCurve(quantity);
            }

            @Override
            public List<Estimate> curve(List<Quantity<M>> quantities, Execution execution) {
                return Uncertainty.this.curve(quantities, execution);
            }

            @Override
            public Optional<Uncertainty<M>> forFewFailures(MatchingPrior<M> prior) {
                return Uncertainty.this.forFewFailures(prior).map(corrected -> corrected.withDraws(others));
            }

            @Override
            public List<M> draws(int count, long seed) {
                return others.apply(count, seed);
            }
        };
    }
}
