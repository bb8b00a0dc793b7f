package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.workflow.NodeOutPort;

/** The observed table has an optional port, which the first release did not have. */
class ObservedPortTest extends InWorkflow {
    @ParameterizedTest
    @CsvSource({"SRP, 10", "MASKED, 10", "EQUIVALENT, 7", "BATHTUB, 7"})
    void followsTheReleasedPortsAndHasRows(Tool tool, int model) throws Exception {
        WorkflowNode node = sample(tool);
        workflow.execute();

        assertThat(Stream.of("Model", "Chart", "Observed")
                        .map(name -> node.output(name).getPortIndex()))
                .containsExactly(model, model + 1, model + 2);
        assertThat(node.tables().get("observed")).hasSizeGreaterThan(5);
    }

    @Test
    void aWorkflowThatWasSavedExecutedWithoutItKeepsItsResultsAndConnections() throws Exception {
        WorkflowNode fit =
                workflow.addPlain(Tool.SRP).options("--sockets 16").fedBy(workflow.read(example("valve-seats.csv")));
        WorkflowNode forecast = workflow.add(Tool.FORECAST)
                .connect(0, fit, "Model")
                .connect(1, workflow.read(example("valve-seats.csv")), "File Table");
        workflow.execute();
        var fitted = fit.tables();
        var forecasts = forecast.tables();
        workflow.save();
        workflow.close();
        removeChoiceOfPorts(workflow.folder().resolve("SRP Fit (#" + fit.index() + ")/settings.xml"));

        workflow = Workflow.open(workflow.folder());

        fit = new WorkflowNode(workflow, fit.index());
        forecast = new WorkflowNode(workflow, forecast.index());
        assertThat(fit.outputs()).last().extracting(NodeOutPort::getPortName).isEqualTo("Chart");
        assertThat(fit.tables()).isEqualTo(fitted);
        assertThat(forecast.tables()).isEqualTo(forecasts);
        fit.addPorts("Observed"::equals);
        workflow.execute();
        assertThat(fit.tables().get("observed")).hasSizeGreaterThan(5);
        assertThat(forecast.tables()).isEqualTo(forecasts);
    }

    @Test
    void aLaterPortCanBeAddedWithoutIt() throws Exception {
        WorkflowNode fit = workflow.addPlain(Tool.MASKED).fedBy(workflow.read(example("guo-2013.csv")));

        fit.addPorts("Effects"::equals);
        workflow.execute();
        workflow.reopen();

        assertThat(fit.outputs()).last().extracting(NodeOutPort::getPortName).isEqualTo("Effects");
        assertThat(fit.tables()).containsKey("effects").doesNotContainKey("observed");
    }

    /** Leaves the node's file as KNIME saved it when the node had no optional ports. */
    private static void removeChoiceOfPorts(Path settings) throws IOException {
        String saved = Files.readString(settings);
        String released = saved.replaceFirst("(?s)\\R( *)<config key=\"node_creation_config\">.*?\\R\\1</config>", "");
        assertThat(released).isNotEqualTo(saved);
        Files.writeString(settings, released);
    }
}
