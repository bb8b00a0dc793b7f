package org.unmask.knime.base;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;

/**
 * The factory of every node: a generated web dialog, generated help, and the report as a web view. KNIME marks some of
 * the types used here as internal, so no node refers to them itself. A subclass's name is its node's id in saved
 * workflows.
 */
public abstract class AnalysisNodeFactory extends ConfigurableNodeFactory<AnalysisNodeModel>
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
                Stream.concat(
                                describe(node.fixedOutputs()).stream(),
                                node.optionalOutputs().stream()
                                        .map(port ->
                                                PortDescription.dynamicPort(port.name(), port.name(), port.help())))
                        .toList(),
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
    protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        NodeDefinition node = definition();
        if (node.optionalOutputs().isEmpty()) {
            return Optional.empty();
        }
        var groups = new PortsConfigurationBuilder();
        groups.addFixedInputPortGroup("Inputs", Port.types(node.inputs()));
        groups.addFixedOutputPortGroup("Outputs", Port.types(node.fixedOutputs()));
        node.optionalOutputs()
                .forEach(port -> groups.addOptionalOutputPortGroup(port.name(), Port.types(List.of(port))));
        return Optional.of(groups);
    }

    @Override
    protected final AnalysisNodeModel createNodeModel(NodeCreationConfiguration configuration) {
        Map<String, int[]> places = configuration
                .getPortConfig()
                .map(ports -> ports.getOutputPortLocation())
                .orElse(Map.of());
        return new AnalysisNodeModel(definition()
                .with(port -> places.getOrDefault(port.name(), new int[0]).length > 0));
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
    protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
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

    /**
     * All that sets one node apart from the others.
     *
     * @param outputs its tables are the analysis's, in the analysis's order. Those after {@link Port#CHART} are there
     *     only once the user adds them, since KNIME resets a saved node that has gained a port. Saved workflows know
     *     them by name
     */
    public record NodeDefinition(
            Help help,
            NodeType type,
            Class<? extends AnalysisParameters> parameters,
            List<Port> inputs,
            List<Port> outputs) {

        List<Port> fixedOutputs() {
            return outputs.subList(0, outputs.indexOf(Port.CHART) + 1);
        }

        List<Port> optionalOutputs() {
            return outputs.subList(fixedOutputs().size(), outputs.size());
        }

        /** This node with only some of its optional outputs. */
        NodeDefinition with(Predicate<Port> isAdded) {
            Stream<Port> present = Stream.concat(
                    fixedOutputs().stream(), optionalOutputs().stream().filter(isAdded));
            return new NodeDefinition(help, type, parameters, inputs, present.toList());
        }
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

    /** Shows a node's report. The page is complete in itself, so the view has no settings and no services. */
    private record ReportView(AnalysisNodeModel model) implements NodeView {
        private static final String NO_REPORT = """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><title>No report</title></head>
                <body style="font-family: sans-serif">
                <p>There is no report. Execute the node with "Draw the chart and the report" switched on.</p>
                </body></html>
                """;

        @Override
        public Page getPage() {
            Page.StringSupplier html = () -> model.report().orElse(NO_REPORT);
            return Page.create().fromString(html).relativePath("report.html");
        }

        @Override
        public <D> Optional<InitialDataService<D>> createInitialDataService() {
            return Optional.empty();
        }

        @Override
        public Optional<RpcDataService> createRpcDataService() {
            return Optional.empty();
        }

        @Override
        public <D> Optional<ApplyDataService<D>> createApplyDataService() {
            return Optional.empty();
        }

        @Override
        public void validateSettings(NodeSettingsRO settings) {}

        @Override
        public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
    }
}
