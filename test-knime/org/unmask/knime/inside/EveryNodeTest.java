package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NodeOutPort;
import org.unmask.message.Text;
import org.w3c.dom.NodeList;

/** What KNIME expects of any node. */
class EveryNodeTest extends InWorkflow {
    @ParameterizedTest
    @EnumSource
    void hasAnIconAndHelpForEverySetting(Tool tool) throws Exception {
        WorkflowNode node = workflow.add(tool);
        assertThat(node.container().getIcon().getPath()).endsWith("icons/" + tool.command() + ".png");
        assertThat(ImageIO.read(node.container().getIcon()).getWidth()).isEqualTo(16);
        NodeList options = node.container().getXMLDescription().getElementsByTagName("option");
        assertThat(options.getLength()).isEqualTo(new Dialog(node).controls().size());
        for (int i = 0; i < options.getLength(); i++) {
            assertThat(options.item(i).hasChildNodes()).isTrue();
        }
    }

    /** A later release may add a setting, but it changes neither the key, the type nor the default of one. */
    @ParameterizedTest
    @EnumSource
    void startsWithTheReleasedSettings(Tool tool) throws Exception {
        var settings = new Settings(workflow.add(tool).saved());
        List<String> released = Files.readAllLines(Path.of("test-knime", "released-defaults.txt")).stream()
                .filter(line -> line.startsWith(tool.command() + " "))
                .toList();
        assertThat(settings.paths())
                .map(path -> tool.command() + " " + path + " " + settings.describe(path))
                .containsAll(released);
    }

    @ParameterizedTest
    @EnumSource
    void knowsItsOutputsBeforeItRuns(Tool tool) throws Exception {
        WorkflowNode node = sample(tool);
        workflow.manager().executePredecessorsAndWait(node.id());
        List<PortObjectSpec> promised =
                node.outputs().stream().map(NodeOutPort::getPortObjectSpec).toList();
        assertThat(promised).doesNotContainNull();
        workflow.execute();
        for (int i = 0; i < promised.size(); i++) {
            NodeOutPort port = node.outputs().get(i);
            if (promised.get(i) instanceof DataTableSpec table) {
                assertThat(table.equalStructure((DataTableSpec) port.getPortObjectSpec()))
                        .isTrue();
                assertThat(Text.key(port.getPortName())).isEqualTo(Text.key(table.getName()));
            } else {
                assertThat(port.getPortObjectSpec()).isEqualTo(promised.get(i));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsItsResultsAndViewWhenSavedAndOpened(Tool tool) throws Exception {
        WorkflowNode node = sample(tool);
        assertThat(node.view()).contains("There is no report");
        workflow.execute();
        var tables = node.tables();
        String view = node.view();
        byte[] chart = chart(node);
        assertThat(view).contains(node.container().getName()).doesNotContain("There is no report");
        assertThat(ImageIO.read(new ByteArrayInputStream(chart)).getWidth()).isGreaterThan(300);
        Files.writeString(Files.createDirectories(Path.of("target", "views")).resolve(tool.command() + ".html"), view);

        workflow.reopen();
        assertThat(node.container().getNodeContainerState().isExecuted()).isTrue();
        assertThat(node.tables()).isEqualTo(tables);
        assertThat(node.view()).isEqualTo(view);
        assertThat(chart(node)).isEqualTo(chart);
    }

    private static byte[] chart(WorkflowNode node) {
        var image = (ImagePortObject) node.output("Chart").getPortObject();
        return ((PNGImageValue) image.toDataCell()).getImageContent().getByteArray();
    }
}
