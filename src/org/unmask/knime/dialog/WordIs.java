package org.unmask.knime.dialog;

import java.util.List;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.unmask.setting.Require;

/** The condition that a {@link WordList} shows one of some choices. */
public abstract class WordIs implements EffectPredicateProvider {
    private final Class<? extends ParameterReference<String>> field;
    private final List<Enum<?>> choices;

    protected WordIs(Class<? extends ParameterReference<String>> field, Enum<?>... choices) {
        this.field = field;
        this.choices = List.of(choices);
    }

    @Override
    public EffectPredicate init(PredicateInitializer fields) {
        return choices.stream()
                .map(choice -> fields.getString(field).isEqualTo(Require.id(choice)))
                .reduce(EffectPredicate::or)
                .orElseThrow();
    }
}
