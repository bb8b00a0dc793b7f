package org.unmask.knime.inside;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowExporter;

/** An example workflow that is being laid out: a note on top, and nodes on a grid below it. */
final class Canvas {
    private static final int COLUMN = 200;
    private static final int ROW = 140;
    private static final int MARGIN = 40;
    private static final int NOTE_HEIGHT = 120;

    private final Workflow workflow;

    Canvas(Path folder, String text) throws IOException {
        workflow = Workflow.create(folder);
        var note = new AnnotationData();
        note.setText(text.replace('\n', ' ') + " The tables are written to data/results in the workflow's folder.");
        note.setDimension(MARGIN, MARGIN, 4 * COLUMN, NOTE_HEIGHT);
        note.setBgColor(0xffffff);
        note.setBorderColor(0xffd800);
        note.setBorderSize(2);
        workflow.manager().addWorkflowAnnotation(note, -1);
    }

    Workflow workflow() {
        return workflow;
    }

    WorkflowNode place(WorkflowNode node, int column, int row, String caption) {
        int x = 2 * MARGIN + column * COLUMN;
        int y = 3 * MARGIN + NOTE_HEIGHT + row * ROW;
        node.container()
                .setUIInformation(NodeUIInformation.builder()
                        .setNodeLocation(x, y, -1, -1)
                        .build());
        var annotation = new AnnotationData();
        annotation.setText(caption);
        node.container().getNodeAnnotation().copyFrom(annotation, false);
        return node;
    }

    /** Adds a writer for one of a node's tables. */
    void write(WorkflowNode node, String port, int column, int row) throws Exception {
        String file = port.toLowerCase(Locale.ROOT) + ".csv";
        place(workflow.write("results/" + file).connect(0, node, port), column, row, file);
    }

    /** Exports the workflow before it has run, so that it holds no results, and then shows that it runs. */
    void export() throws Exception {
        Path folder = workflow.folder();
        Files.createDirectories(folder.resolve("data"));
        workflow.save();
        workflow.close();
        Path archive =
                Files.createDirectories(Path.of("examples", "workflows")).resolve(folder.getFileName() + ".knwf");
        var exporter = new WorkflowExporter<IOException>(false);
        try (OutputStream out = Files.newOutputStream(archive)) {
            exporter.exportInto(exporter.collectResourcesToCopy(List.of(folder), folder.getParent()), out, done -> {});
        }
        try (Workflow saved = Workflow.open(folder)) {
            saved.execute();
        }
    }
}
