package org.unmask.knime.inside;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The bootstrap, fixed values and known states in SRP Fit and Equivalent-Failure EM. */
class SocketsAndRatesTest extends InWorkflow {
    private void assertSameAfterSaving(Tool tool, String command, Path table, String options) throws Exception {
        WorkflowNode node = fit(tool, table, options);
        workflow.reopen();
        workflow.execute();
        assertSameAs(node, command + " " + table + " " + options);
    }

    @Test
    void srpFitHasTheBootstrap() throws Exception {
        assertSameAfterSaving(
                Tool.SRP, "srp", example("valve-seats.csv"), "--sockets 16 --interval bca --replicates 100");
    }

    @Test
    void equivalentFailureEmHasKnownStatesAndTheBootstrap() throws Exception {
        assertSameAfterSaving(
                Tool.EQUIVALENT,
                "equivalent",
                example("inspected-pumps.csv"),
                "--structure 2-of-3 --components a,b,c --interval percentile --replicates 100");
    }
}
