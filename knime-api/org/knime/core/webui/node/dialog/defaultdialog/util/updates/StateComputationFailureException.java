package org.knime.core.webui.node.dialog.defaultdialog.util.updates;

/** A part of the dialog cannot be computed. */
public class StateComputationFailureException extends Exception {
    private static final long serialVersionUID = 1L;
}
