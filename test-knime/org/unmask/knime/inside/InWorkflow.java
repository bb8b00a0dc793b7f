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
import org.unmask.knime.DialogWording;
import org.unmask.testing.SimulatedDatabase;
import org.unmask.testing.WarrantyExport;

/** Gives each test an empty workflow. */
abstract class InWorkflow {
    @TempDir
    Path folder;

    Workflow workflow;

    @BeforeEach
    void createWorkflow() throws IOException {
        workflow = Workflow.create(folder.resolve("workflow"));
    }

    /** Whatever a test made its nodes say, they must have said it in the dialog's terms. */
    @AfterEach
    void checkWordingAndCloseWorkflow() throws IOException {
        try {
            for (WorkflowNode node : workflow.unmaskNodes()) {
                node.everythingSaid().forEach(DialogWording::assertWorded);
            }
        } finally {
            workflow.close();
        }
    }

    static Path example(String name) {
        return Path.of("examples", name);
    }

    /** A CSV file whose lines may be separated by slashes here. */
    Path csv(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace(" / ", "\n") + "\n");
    }

    WorkflowNode fit(Tool tool, Path file, String options) throws Exception {
        return workflow.add(tool).options(options).fedBy(workflow.read(file));
    }

    /** Warranty Data on a simulated export, whose files are units.csv and claims.csv in the folder. */
    WorkflowNode warranty(WarrantyExport export, String options) throws Exception {
        export.write(folder);
        return workflow.add(Tool.WARRANTY)
                .options(options)
                .fedBy(workflow.read(folder.resolve("units.csv")), workflow.read(folder.resolve("claims.csv")));
    }

    /** Claims Forecast on one draw of a database, whose tables are written to the folder. */
    WorkflowNode claims(SimulatedDatabase database, String options) throws Exception {
        database.draw(1).write(folder);
        return workflow.add(Tool.CLAIMS)
                .options("--as-of 2025-12-31 --warranty-days 1096 " + options)
                .fedBy(workflow.read(folder.resolve("units.csv")), workflow.read(folder.resolve("claims.csv")));
    }

    /** A node of the given kind with a small job, and all that feeds it. */
    WorkflowNode sample(Tool tool) throws Exception {
        return switch (tool) {
            case SRP -> fit(tool, example("valve-seats.csv"), "--sockets 16");
            case MASKED -> fit(tool, example("guo-2013.csv"), "--interval wald");
            case EQUIVALENT -> fit(tool, example("tan-2007.csv"), "");
            case BATHTUB -> fit(tool, example("sim-bathtub.csv"), "--gamma0 20 --gamma1 80 --interval wald");
            case SIMULATE -> workflow.add(tool);
            case SELECT -> fit(tool, example("valve-seats.csv"), "--kind srp --sockets 16 --replicates 0");
            case WARRANTY -> warranty(new WarrantyExport(500, 1), "--as-of 2026-06-30");
            case CLAIMS -> claims(SimulatedDatabase.ordinary(100), "");
            case FORECAST, PREDICT ->
                workflow.add(tool)
                        .connect(0, sample(Tool.SRP), "Model")
                        .connect(1, workflow.read(example("valve-seats.csv")), "File Table");
        };
    }

    Path run(String command) throws IOException {
        return CommandTables.run(command, Files.createTempDirectory(folder, "out"));
    }

    /** Holds every table of an executed node to the file that a command writes; one that has no file must be empty. */
    void assertSameAs(WorkflowNode node, String command) throws IOException {
        Path out = run(command);
        Map<String, List<List<String>>> tables = node.tables();
        assertThat(tables.values()).anyMatch(rows -> rows.size() > 1);
        for (var table : tables.entrySet()) {
            Path file = out.resolve(table.getKey() + ".csv");
            if (table.getValue().size() > 1 || Files.exists(file)) {
                CommandTables.assertSame(table.getValue(), file, DialogWording.of(command));
            }
        }
    }
}
