package org.unmask.inference;

import java.util.List;
import java.util.function.BiFunction;

/** Keeps another uncertainty's estimates and limits, and replaces its draws. */
record UncertaintyWithDraws<M>(Uncertainty<M> limits, BiFunction<Integer, Long, List<M>> source)
        implements Uncertainty<M> {
    @Override
    public M model() {
        return limits.model();
    }

    @Override
    public Estimate estimate(Quantity<M> quantity) {
        return limits.estimate(quantity);
    }

    @Override
    public Estimate estimateOnCurve(Quantity<M> quantity) {
        return limits.estimateOnCurve(quantity);
    }

    @Override
    public List<M> draws(int count, long seed) {
        return source.apply(count, seed);
    }
}
