package org.unmask.knime.inside;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Frailty, imperfect repair and the bootstrap in Bathtub EM. */
class RepairedSystemsTest extends InWorkflow {
    private static final Path VALVE_SEATS = example("valve-seats.csv");

    @Test
    void frailtyAndImperfectRepairSurviveSaving() throws Exception {
        String options = "--model power-law --frailty --repair kijima2";
        WorkflowNode node = fit(Tool.BATHTUB, VALVE_SEATS, options);
        workflow.reopen();
        workflow.execute();
        assertSameAs(node, "bathtub " + VALVE_SEATS + " " + options);
    }

    @Test
    void aBootstrapGivesTheTablesOfTheCommand() throws Exception {
        String options = "--model power-law --interval bca --replicates 100";
        WorkflowNode node = fit(Tool.BATHTUB, VALVE_SEATS, options);
        workflow.execute();
        assertSameAs(node, "bathtub " + VALVE_SEATS + " " + options);
    }
}
