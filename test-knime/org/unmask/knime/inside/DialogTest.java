package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.NodeSettings;

/** The dialogs and the help, as KNIME generates them. */
class DialogTest extends InWorkflow {
    @ParameterizedTest
    @EnumSource
    void opensWithoutInputAndAppliesUnchanged(Tool tool) throws Exception {
        WorkflowNode node = workflow.add(tool);
        NodeSettings before = node.saved().getNodeSettings("model");
        var dialog = new Dialog(node);
        Files.writeString(
                Files.createDirectories(Path.of("target", "dialogs")).resolve(tool.command() + ".json"),
                dialog.toString());
        dialog.apply();
        assertThat(node.saved().getNodeSettings("model")).isEqualTo(before);
    }

    @Test
    void saysWhichColumnsItTakesAndOffersThoseThatFit() throws Exception {
        WorkflowNode node = fit(Tool.SRP, csv("in.csv", "Serial,Hours,event / a,5,failure / a,9,end"), "");
        workflow.manager().executeAllAndWaitUntilDone();
        var dialog = new Dialog(node);
        assertThat(dialog.sections()).containsExactly("Columns", "Data", "Model", "Estimation", "Bayes", "Output");
        assertThat(dialog.messages())
                .singleElement()
                .asString()
                .contains("\"Serial\" as the system's id", "\"Hours\" as the system's age");
        assertThat(dialog.choices("history/timeColumn")).containsExactly("<automatic>", "Hours");
        assertThat(dialog.choices("history/groupColumn")).containsExactly("<none>", "Serial", "Hours", "event");
        assertThat(dialog.choices("interval")).containsExactly("wald", "profile");
    }

    @Test
    void whatIsEnteredReachesTheAnalysis() throws Exception {
        WorkflowNode node = fit(Tool.SRP, example("valve-seats.csv"), "");
        var dialog = new Dialog(node);
        dialog.values().addProperty("sockets", 12);
        dialog.values().addProperty("distribution", "lognormal");
        dialog.apply();
        workflow.execute();
        assertSameAs(node, "srp examples/valve-seats.csv --sockets 12 --distribution lognormal");
    }
}
