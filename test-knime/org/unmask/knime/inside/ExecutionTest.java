package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCopyContent;

/** How a node behaves while it runs, and beside others. */
class ExecutionTest extends InWorkflow {
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            MASKED: sim-masked-inspected: --interval bca --replicates 100000
            SRP: sim-srp-renewed: --sockets 4 --method bayes --thinning 10000
            SELECT: sim-srp-renewed: --kind srp --sockets 4 --criterion lpml --thinning 10000
            """)
    void aLongFitReportsProgressAndStopsWithinASecond(Tool tool, String name, String options) throws Exception {
        assertCancels(fit(tool, example(name + ".csv"), options));
    }

    @Test
    void aLargeSimulationStopsWithinASecond() throws Exception {
        assertCancels(workflow.add(Tool.SIMULATE).options("--systems 90000000"));
    }

    private void assertCancels(WorkflowNode node) throws InterruptedException {
        var started = new CountDownLatch(1);
        node.container().addProgressListener(event -> {
            if (event.getNodeProgress().hasProgress() && event.getNodeProgress().getProgress() > 0) {
                started.countDown();
            }
        });
        workflow.manager().executeAll();
        assertThat(started.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(workflow.manager().waitWhileInExecution(1, TimeUnit.SECONDS))
                .as("ends by itself")
                .isFalse();

        workflow.manager().cancelExecution(node.container());
        boolean stopped = workflow.manager().waitWhileInExecution(1, TimeUnit.SECONDS);
        workflow.manager().waitWhileInExecution(1, TimeUnit.MINUTES);
        assertThat(stopped).as("stopped within a second").isTrue();
        assertThat(node.container().getNodeContainerState().isConfigured()).isTrue();
        assertThat(node.message().getMessage()).isEqualTo("Execution canceled");
    }

    @Test
    void aCopyHasAViewOfItsOwn() throws Exception {
        WorkflowNode table = workflow.read(example("valve-seats.csv"));
        WorkflowNode original = workflow.add(Tool.SRP).options("--sockets 16").fedBy(table);
        workflow.execute();
        String view = original.view();

        NodeID pasted = workflow.manager()
                .copyFromAndPasteHere(
                        workflow.manager(),
                        WorkflowCopyContent.builder().setNodeIDs(original.id()).build())
                .getNodeIDs()[0];
        WorkflowNode copy = new WorkflowNode(workflow, pasted.getIndex())
                .options("--distribution lognormal")
                .fedBy(table);
        workflow.execute();
        assertThat(copy.view()).contains("lognormal").isNotEqualTo(view);
        assertThat(original.view()).isEqualTo(view);

        workflow.manager().resetAndConfigureNode(original.id());
        assertThat(original.view()).contains("There is no report");
    }

    @Test
    void settingsFromBeforeAKeyExistedGetItsDefault() throws Exception {
        WorkflowNode node = workflow.add(Tool.SRP).fedBy(workflow.read(example("valve-seats.csv")));
        NodeSettings saved = node.saved();
        NodeSettingsWO sockets = saved.addNodeSettings("model").addNodeSettings("srp");
        sockets.addInt("sockets", 16);
        workflow.manager().loadNodeSettings(node.id(), saved);
        workflow.execute();
        assertSameAs(node, "srp examples/valve-seats.csv --sockets 16");
    }
}
