package org.unmask.inference;

import java.util.List;
import java.util.function.BiFunction;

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
            public List<M> draws(int count, long seed) {
                return others.apply(count, seed);
            }
        };
    }
}
