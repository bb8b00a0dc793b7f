package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** A workflow that is open in KNIME, with the actions of a user. */
final class Workflow implements AutoCloseable {
    private static final String CSV = "org.knime.base.node.io.filehandling.csv.";

    private final Path folder;
    private WorkflowManager manager;

    private Workflow(Path folder) {
        this.folder = folder;
    }

    static Workflow create(Path folder) throws IOException {
        var workflow = new Workflow(Files.createDirectories(folder));
        workflow.manager = WorkflowManager.ROOT.createAndAddProject(
                folder.getFileName().toString(), new WorkflowCreationHelper(workflow.context()));
        return workflow;
    }

    /** Fails if KNIME has anything to say about the saved workflow. */
    static Workflow open(Path folder) throws Exception {
        var workflow = new Workflow(folder);
        workflow.load();
        return workflow;
    }

    private WorkflowContextV2 context() {
        return WorkflowContextV2.forTemporaryWorkflow(folder, null);
    }

    private void load() throws Exception {
        WorkflowLoadResult result =
                WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context()));
        manager = result.getWorkflowManager();
        assertThat(result.getType())
                .as(result.toString())
                .isEqualTo(WorkflowPersistor.LoadResultEntry.LoadResultEntryType.Ok);
    }

    WorkflowManager manager() {
        return manager;
    }

    List<WorkflowNode> unmaskNodes() {
        List<String> ids = Stream.of(Tool.values()).map(Tool::factoryId).toList();
        return manager.getNodeContainers().stream()
                .map(node -> new WorkflowNode(this, node.getID().getIndex()))
                .filter(node ->
                        ids.contains(node.container().getNode().getFactory().getFactoryId()))
                .toList();
    }

    Path folder() {
        return folder;
    }

    /** Adds one of Unmask's nodes, and all its optional ports. */
    WorkflowNode add(Tool tool) throws Exception {
        return addPlain(tool).addPorts(name -> true);
    }

    /** Adds one of Unmask's nodes by its id, as KNIME's node repository does. */
    WorkflowNode addPlain(Tool tool) throws Exception {
        return addById(tool.factoryId());
    }

    private WorkflowNode addById(String id) throws Exception {
        return add(NodeFactoryProvider.getInstance()
                .getNodeFactory(id)
                .orElseThrow(() -> new AssertionError(id + " is not installed")));
    }

    WorkflowNode add(NodeFactory<?> factory) {
        NodeID id = manager.createAndAddNode(factory);
        manager.saveNodeSettingsToDefault(id);
        return new WorkflowNode(this, id.getIndex());
    }

    /** Copies a file into the workflow's data area, and adds KNIME's CSV Reader for it. */
    WorkflowNode read(Path file) throws Exception {
        String name = file.getFileName().toString();
        Files.copy(
                file,
                Files.createDirectories(folder.resolve("data")).resolve(name),
                StandardCopyOption.REPLACE_EXISTING);
        WorkflowNode reader = addById(CSV + "reader.CSVTableReaderNodeFactory");
        NodeSettings all = reader.saved();
        try (InputStream xml = Files.newInputStream(Path.of("test-knime", "csv-reader.xml"))) {
            NodeSettings.loadFromXML(xml).copyTo(all.addNodeSettings("model"));
        }
        new Settings(all).set("settings/file_selection/path/path", name);
        manager.loadNodeSettings(reader.id(), all);
        return reader;
    }

    /** Adds KNIME's CSV Writer for a file in the workflow's data area. */
    WorkflowNode write(String name) throws Exception {
        return addById(CSV + "writer.CSVWriter2NodeFactory").change(settings -> {
            String chooser = "settings/file_chooser_settings";
            settings.set(chooser + "/path/file_system_type", "RELATIVE");
            settings.set(chooser + "/path/file_system_specifier", "knime.workflow.data");
            settings.set(chooser + "/path/path", name);
            settings.set(chooser + "/file_system_chooser__Internals/convenience_fs_category", "RELATIVE");
            settings.set(chooser + "/file_system_chooser__Internals/relative_to", "knime.workflow.data");
            settings.set(chooser + "/create_missing_folders", true);
            settings.set(chooser + "/if_path_exists", "overwrite");
        });
    }

    void variable(FlowVariable variable) {
        manager.addWorkflowVariables(false, variable);
    }

    /** Executes every node, and fails with the nodes' messages if one does not finish. */
    void execute() {
        assertThat(manager.executeAllAndWaitUntilDone())
                .withFailMessage(() -> manager.printNodeSummary(manager.getID(), 0)
                        + manager.getNodeMessages(NodeMessage.Type.ERROR, NodeMessage.Type.WARNING))
                .isTrue();
    }

    void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    /** Saves, closes and opens again. Nodes that were handed out stay valid. */
    void reopen() throws Exception {
        save();
        close();
        load();
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
