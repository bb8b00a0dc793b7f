package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.unmask.testing.SimulatedDatabase;

/** Claims Forecast gives the command line's tables, and its alarms as flow variables. */
class ClaimsForecastTest extends InWorkflow {
    @Test
    void aSoundFleetGetsNoWarningAndNoAlarm() throws Exception {
        String options = "--months 6 --shipments 300,300 --confidence 0.8 --service-level 0.99 --seed 3";
        WorkflowNode node = claims(SimulatedDatabase.ordinary(300), options);

        workflow.execute();

        assertSameAs(
                node,
                "claims --units %s/units.csv --claims %s/claims.csv --as-of 2025-12-31 --warranty-days 1096 %s"
                        .formatted(folder, folder, options));
        assertThat(node.message().getMessage()).isEmpty();
        assertThat(node.variable("unmask_warning_count").getIntValue()).isZero();
        assertThat(node.variable("unmask_alarm_count").getIntValue()).isZero();
    }

    @Test
    void aBadLotIsAWarningAndAFlowVariable() throws Exception {
        SimulatedDatabase database = SimulatedDatabase.ordinary(300);
        database.lotFactor = (lot, part) -> lot == 20 && part.equals("seal") ? 8.0 : 1;
        WorkflowNode node = claims(database, "");

        workflow.execute();

        assertThat(node.message().getMessage()).contains("Alarm for the lot of September 2024");
        assertThat(node.variable("unmask_alarms").getStringValue().lines())
                .containsExactly("(system), 2024-09", "seal, 2024-09");
        assertThat(node.variable("unmask_alarm_count").getIntValue()).isEqualTo(2);
    }

    @Test
    void forecastsFromANevadaChart() throws Exception {
        Path chart = example("warranty-nevada.csv");
        WorkflowNode node = fit(Tool.CLAIMS, chart, "--kind nevada-chart --warranty-months 24 --failure-cost 80");

        workflow.execute();

        assertSameAs(node, "claims --nevada " + chart + " --warranty-months 24 --failure-cost 80");
    }
}
