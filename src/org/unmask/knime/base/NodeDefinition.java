package org.unmask.knime.base;

import java.util.List;
import org.knime.core.node.NodeFactory;

/**
 * All that sets one node apart from the others.
 *
 * @param outputs its tables are the analysis's, in the analysis's order
 */
public record NodeDefinition(
        Help help,
        NodeFactory.NodeType type,
        Class<? extends AnalysisParameters> parameters,
        List<Port> inputs,
        List<Port> outputs) {
    /**
     * How a node presents itself.
     *
     * @param icon a file in the bundle's icons folder
     * @param text the body of the help, in the XHTML that KNIME allows there
     * @param view what the report shows
     * @param keywords what else an engineer might type to find the node, separated by commas
     */
    public record Help(String name, String icon, String summary, String text, String view, String keywords) {}
}
