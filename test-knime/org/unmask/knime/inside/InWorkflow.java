package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.knime.CommandTables;

/** Gives each test an empty workflow. */
abstract class InWorkflow {
    @TempDir
    Path folder;

    Workflow workflow;

    @BeforeEach
    void createWorkflow() throws IOException {
        workflow = Workflow.create(folder.resolve("workflow"));
    }

    @AfterEach
    void closeWorkflow() {
        workflow.close();
    }

    static Path example(String name) {
        return Path.of("examples", name);
    }

    /** A CSV file whose lines are separated by slashes here. */
    Path csv(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace(" / ", "\n") + "\n");
    }

    WorkflowNode fit(Tool tool, Path file, String options) throws Exception {
        return workflow.add(tool).options(options).fedBy(workflow.read(file));
    }

    /** Holds every table of an executed node to the file that a command writes. */
    void assertSameAs(WorkflowNode node, String command) throws IOException {
        Path out = CommandTables.run(command, Files.createTempDirectory(folder, "out"));
        Map<String, List<List<String>>> tables = node.tables();
        assertThat(tables.values()).anyMatch(rows -> rows.size() > 1);
        for (var table : tables.entrySet()) {
            CommandTables.assertSame(table.getValue(), out.resolve(table.getKey() + ".csv"));
        }
    }
}
