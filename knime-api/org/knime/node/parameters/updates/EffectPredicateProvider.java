package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

/** Builds a condition. */
public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer fields);
    /** The fields that a condition can ask about. */
    interface PredicateInitializer {
        StringReference getString(Class<? extends ParameterReference<String>> field);

        BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> field);

        EffectPredicate getConstant(Predicate<NodeParametersInput> condition);

        EffectPredicate getPredicate(Class<? extends EffectPredicateProvider> condition);
        /** A text field. */
        interface StringReference {
            EffectPredicate isEqualTo(String value);
        }
        /** A check box. */
        interface BooleanReference {
            EffectPredicate isTrue();
        }
    }
}
