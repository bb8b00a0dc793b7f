package org.unmask.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.unmask.setting.Require;

/** The condition that a {@link WordList} shows one of some choices. */
public abstract class WordIs implements EffectPredicateProvider {
    private final Class<? extends ParameterReference<String>> field;
    private final List<String> words;

    protected WordIs(Class<? extends ParameterReference<String>> field, String... words) {
        this.field = field;
        this.words = List.of(words);
    }

    protected WordIs(Class<? extends ParameterReference<String>> field, Enum<?>... choices) {
        this(field, Stream.of(choices).map(Require::id).toArray(String[]::new));
    }

    @Override
    public EffectPredicate init(PredicateInitializer fields) {
        return words.stream()
                .map(word -> fields.getString(field).isEqualTo(word))
                .reduce(EffectPredicate::or)
                .orElseThrow();
    }
}
