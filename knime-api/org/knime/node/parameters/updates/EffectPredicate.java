package org.knime.node.parameters.updates;

/** A condition on fields. */
public interface EffectPredicate {
    EffectPredicate and(EffectPredicate other);

    EffectPredicate or(EffectPredicate other);

    EffectPredicate negate();
}
