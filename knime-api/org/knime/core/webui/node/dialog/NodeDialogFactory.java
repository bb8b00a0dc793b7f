package org.knime.core.webui.node.dialog;

/** A factory whose nodes have a web dialog. */
public interface NodeDialogFactory {
    NodeDialog createNodeDialog();
}
