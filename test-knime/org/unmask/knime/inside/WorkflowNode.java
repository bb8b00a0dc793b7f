package org.unmask.knime.inside;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** One node of an open workflow. Ports are named as in the node's help. */
record WorkflowNode(Workflow workflow, int index) {
    NodeID id() {
        return workflow.manager().getID().createChild(index);
    }

    NativeNodeContainer container() {
        return (NativeNodeContainer) workflow.manager().getNodeContainer(id());
    }

    NodeSettings saved() {
        var all = new NodeSettings("node");
        workflow.manager().saveNodeSettings(id(), all);
        return all;
    }

    WorkflowNode change(Consumer<Settings> change) throws InvalidSettingsException {
        NodeSettings all = saved();
        change.accept(new Settings(all));
        workflow.manager().loadNodeSettings(id(), all);
        return this;
    }

    /** Sets options as on the command line, separated by spaces. */
    WorkflowNode options(String words) throws InvalidSettingsException {
        return change(settings -> settings.options(words.isEmpty() ? List.of() : List.of(words.split(" "))));
    }

    /** Connects the first output of each source to this node's inputs, in order. */
    WorkflowNode fedBy(WorkflowNode... sources) {
        for (int i = 0; i < sources.length; i++) {
            workflow.manager().addConnection(sources[i].id(), 1, id(), i + 1);
        }
        return this;
    }

    /** Connects an output to the input with the given position, counted from 0. */
    WorkflowNode connect(int input, WorkflowNode source, String output) {
        workflow.manager().addConnection(source.id(), source.output(output).getPortIndex(), id(), input + 1);
        return this;
    }

    /** Adds the optional outputs with some names, as the node's menu does. */
    WorkflowNode addPorts(Predicate<String> isWanted) {
        var configuration = container().getNode().getCopyOfCreationConfig();
        configuration.flatMap(each -> each.getPortConfig()).ifPresent(ports -> {
            ports.getExtendablePorts().forEach((name, group) -> {
                if (isWanted.test(name)) {
                    group.addPort(BufferedDataTable.TYPE);
                }
            });
            workflow.manager().replaceNode(id(), configuration.orElseThrow());
        });
        return this;
    }

    /** All but the hidden port for flow variables. */
    List<NodeOutPort> outputs() {
        return IntStream.range(1, container().getNrOutPorts())
                .mapToObj(container()::getOutPort)
                .toList();
    }

    NodeOutPort output(String name) {
        return outputs().stream()
                .filter(port -> port.getPortName().equals(name))
                .findAny()
                .orElseThrow(() -> new AssertionError("There is no port " + name));
    }

    /** Every output table by its spec's name, as a header and rows of text. */
    Map<String, List<List<String>>> tables() {
        return tables(Long.MAX_VALUE);
    }

    private Map<String, List<List<String>>> tables(long mostRows) {
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        for (NodeOutPort port : outputs()) {
            if (port.getPortObject() instanceof BufferedDataTable table && table.size() <= mostRows) {
                List<List<String>> rows =
                        new ArrayList<>(List.of(List.of(table.getSpec().getColumnNames())));
                table.forEach(row -> rows.add(row.stream()
                        .map(cell -> cell.isMissing() ? "" : cell.toString())
                        .toList()));
                tables.put(table.getSpec().getName(), rows);
            }
        }
        return tables;
    }

    NodeMessage message() {
        return container().getNodeMessage();
    }

    FlowVariable variable(String name) {
        return container()
                .createOutFlowObjectStack()
                .getAllAvailableFlowVariables()
                .get(name);
    }

    /** Its message, and once it has run its flow variables, the text of its view and the cells of its tables. */
    List<String> everythingSaid() throws IOException {
        List<String> texts = new ArrayList<>(
                List.of(message().getMessage(), message().getIssue().orElse("")));
        if (container().getNodeContainerState().isExecuted()) {
            texts.add(variable("unmask_findings").getStringValue());
            texts.add(variable("unmask_warnings").getStringValue());
            texts.add(view().replaceAll("(?s)<style>.*?</style>|<[^>]*>", " "));
            // The tables of a whole fleet would not fit in the heap.
            tables(100_000).values().stream()
                    .flatMap(List::stream)
                    .flatMap(List::stream)
                    .distinct()
                    .forEach(texts::add);
        }
        return texts;
    }

    /** The page that KNIME serves as the node's view. */
    String view() throws IOException {
        try (InputStream page = NodeViewManager.getInstance()
                .getPageResourceManager()
                .getPage(NodeWrapper.of(container()))
                .getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
