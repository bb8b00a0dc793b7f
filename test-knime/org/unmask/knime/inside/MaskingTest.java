package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Masked Series Fit with teardowns, and with no failures. */
class MaskingTest extends InWorkflow {
    private static final Path TABLES = Path.of("test/org/unmask/model/masked");

    @Test
    void maskingByCauseGivesTheTablesOfTheCommand() throws Exception {
        Path tornDown = TABLES.resolve("sim-masked-by-cause.csv");
        WorkflowNode node = fit(Tool.MASKED, tornDown, "--masking-model by-cause --interval wald");
        workflow.execute();
        assertSameAs(node, "masked " + tornDown + " --masking by-cause --interval wald");
        assertThat(node.tables().get("masking_test")).isNotEmpty();
        assertThat(node.tables().get("cause_ranges")).isNotEmpty();
    }

    @Test
    void aTableWithoutFailuresGivesTheLimitsOfTheCommand() throws Exception {
        Path survivors = TABLES.resolve("no-failures.csv");
        WorkflowNode node = fit(Tool.MASKED, survivors, "--distribution exponential");
        workflow.execute();
        assertSameAs(node, "masked " + survivors + " --distribution exponential");
    }

    @Test
    void theSimulatorMasksByCauseAndTearsDown() throws Exception {
        String design = " --cause-masking b:a|b=0.7 --teardowns 0.5";
        WorkflowNode node = workflow.add(Tool.SIMULATE).options("--components a=weibull(2,9);b=weibull(1,9)" + design);
        workflow.execute();
        assertSameAs(node, "simulate masked --component a=weibull(2,9);b=weibull(1,9)" + design);
    }
}
