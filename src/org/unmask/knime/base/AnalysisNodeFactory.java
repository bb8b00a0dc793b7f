package org.unmask.knime.base;

import java.util.List;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;

/**
 * The factory of every node: a generated web dialog, generated help, and the report as a web view. KNIME marks some of
 * the types used here as internal, so no node refers to them itself. A subclass's name is its node's id in saved
 * workflows.
 */
public abstract class AnalysisNodeFactory extends NodeFactory<AnalysisNodeModel>
        implements NodeDialogFactory, NodeViewFactory<AnalysisNodeModel> {
    private static final String FLOW_VARIABLES = """
            <p>Every setting can be driven by a flow variable; a choice takes the same word as on the command line.
            The node sets <tt>unmask_findings</tt>, <tt>unmask_warnings</tt> and <tt>unmask_warning_count</tt>, with
            which a scheduled workflow can decide whether to alert someone.</p>
            """;

    /** KNIME calls this from its constructor, so it cannot depend on instance fields. */
    protected abstract NodeDefinition definition();

    @Override
    protected final NodeDescription createNodeDescription() {
        NodeDefinition node = definition();
        NodeDefinition.Help help = node.help();
        return DefaultNodeDescriptionUtil.createNodeDescription(
                help.name(),
                "/icons/" + help.icon(),
                describe(node.inputs()),
                describe(node.outputs()),
                help.summary(),
                help.text() + FLOW_VARIABLES,
                List.of(),
                node.parameters(),
                null,
                help.view(),
                node.type(),
                List.of(help.keywords().split(", ")),
                null);
    }

    private static List<PortDescription> describe(List<Port> ports) {
        return ports.stream()
                .map(port -> PortDescription.fixedPort(port.name(), port.help()))
                .toList();
    }

    @Override
    public final AnalysisNodeModel createNodeModel() {
        return new AnalysisNodeModel(definition());
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, definition().parameters());
    }

    @Override
    public final NodeView createNodeView(AnalysisNodeModel model) {
        return new ReportView(model);
    }

    @Override
    @SuppressWarnings("removal")
    protected final boolean hasDialog() {
        return true;
    }

    /** KNIME still asks for a Swing dialog to show the table of flow variables. */
    @Override
    @SuppressWarnings("removal")
    protected final NodeDialogPane createNodeDialogPane() {
        return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
    }

    @Override
    @SuppressWarnings("removal")
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    @SuppressWarnings("removal")
    public final org.knime.core.node.NodeView<AnalysisNodeModel> createNodeView(int index, AnalysisNodeModel model) {
        throw new IndexOutOfBoundsException("The node has no Swing view " + index);
    }
}
