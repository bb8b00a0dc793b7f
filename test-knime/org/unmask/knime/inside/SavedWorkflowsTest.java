package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.knime.Archives;

/** The example workflows were saved by the first release, and so stand for users' old workflows. */
class SavedWorkflowsTest {
    static List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples", "workflows"))) {
            return files.filter(file -> file.toString().endsWith(".knwf"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("archives")
    void opensWithoutComplaintAndLosesNoSetting(Path archive, @TempDir Path folder) throws Exception {
        try (Workflow workflow = Workflow.open(Archives.unpack(archive, folder))) {
            List<WorkflowNode> nodes = workflow.manager().getNodeContainers().stream()
                    .map(node -> new WorkflowNode(workflow, node.getID().getIndex()))
                    .toList();
            assertThat(nodes).hasSizeGreaterThan(2);
            for (WorkflowNode node : nodes) {
                for (Tool tool : Tool.values()) {
                    if (tool.factoryId()
                            .equals(node.container().getNode().getFactory().getFactoryId())) {
                        assertThat(new Settings(workflow.add(tool).saved()).paths())
                                .containsAll(new Settings(node.saved()).paths());
                    }
                }
            }
        }
    }
}
