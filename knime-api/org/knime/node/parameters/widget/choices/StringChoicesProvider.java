package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/** Fills a drop-down list. */
public interface StringChoicesProvider extends StateProvider<List<StringChoice>> {
    @Override
    default void init(StateProviderInitializer initializer) {
        throw new UnsupportedOperationException();
    }

    @Override
    default List<StringChoice> computeState(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }
}
