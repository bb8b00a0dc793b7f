package org.knime.node.parameters.updates;

import org.knime.core.webui.node.dialog.defaultdialog.util.updates.StateComputationFailureException;
import org.knime.node.parameters.NodeParametersInput;

/** Computes a part of the dialog. */
public interface StateProvider<S> {
    void init(StateProviderInitializer initializer);

    S computeState(NodeParametersInput input) throws StateComputationFailureException;
    /** Says when to compute it. */
    interface StateProviderInitializer {
        void computeBeforeOpenDialog();
    }
}
