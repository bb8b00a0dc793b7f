package org.knime.core.webui.node.view;

import org.knime.core.node.NodeModel;

/** A factory whose nodes have a web view. */
public interface NodeViewFactory<T extends NodeModel> {
    NodeView createNodeView(T model);
}
