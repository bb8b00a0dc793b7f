package org.unmask.kind.forecast;

import org.unmask.inference.Model;

/**
 * What a unit is made of, where that may differ from unit to unit under one model. Implementations are records, since
 * units with equal configurations are forecast together.
 */
public interface UnitConfiguration<M extends Model> {
    /** The model of a unit with this configuration, given the fitted estimate or one of its draws. */
    M applyTo(M model);

    /** A unit that is just as the model describes it. */
    record AsModelled<M extends Model>() implements UnitConfiguration<M> {
        @Override
        public M applyTo(M model) {
            return model;
        }
    }
}
