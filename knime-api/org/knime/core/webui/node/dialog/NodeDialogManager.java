package org.knime.core.webui.node.dialog;

import org.knime.core.node.NodeDialogPane;

/** Keeps the web dialogs. */
public final class NodeDialogManager {
    public static native NodeDialogPane createLegacyFlowVariableNodeDialog(NodeDialog dialog);
}
