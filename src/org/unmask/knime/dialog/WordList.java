package org.unmask.knime.dialog;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.unmask.setting.Require;

/** A drop-down list whose saved values are the command line's words, so that a flow variable can take them too. */
public abstract class WordList implements StringChoicesProvider {
    private final List<StringChoice> choices;

    protected <T> WordList(List<T> items, Function<T, String> word, Function<T, String> title) {
        choices = items.stream()
                .map(item -> new StringChoice(word.apply(item), capitalised(title.apply(item))))
                .toList();
    }

    /** The constants of an enum, shown by their titles. */
    protected <E extends Enum<E>> WordList(Class<E> type, Function<E, String> title) {
        this(List.of(type.getEnumConstants()), Require::id, title);
    }

    /** The constants of an enum, shown by their names. */
    protected <E extends Enum<E>> WordList(Class<E> type) {
        this(type, choice -> Require.id(choice).replace('-', ' '));
    }

    /** Words that are shown as they are. */
    protected WordList(List<String> words) {
        choices = words.stream().map(word -> new StringChoice(word, word)).toList();
    }

    private static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        return choices;
    }
}
