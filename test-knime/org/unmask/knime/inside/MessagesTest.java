package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeMessage;
import org.unmask.knime.DialogWording;
import org.unmask.testing.CommandRun;

/** What a node says about bad input and doubtful results. */
class MessagesTest extends InWorkflow {
    private static final String HEADER = "system,time,event";

    @ParameterizedTest
    @CsvSource(delimiter = ':', quoteCharacter = '`', textBlock = """
            a,-3,failure / a,9,end: is negative
            a,12,failure / a,9,end: after
            a,5,failure / b,9,end: its last failure ("End at the last failure")
            a,5,failure / a,5,failure / a,5,failure / a,9,end: socket
            a,5,failure / ,6,failure / a,9,end: empty
            a,9,end / b,7,end: failure
            """)
    void badRowsGetTheCommandLinesMessage(String rows, String cause) throws Exception {
        Path file = csv("bad.csv", HEADER + " / " + rows);
        WorkflowNode node = fit(Tool.SRP, file, "--sockets 2");
        assertFailsLikeTheCommand(node, file);
        assertThat(node.message().getMessage()).contains(cause);
    }

    @Test
    void anEmptyTableGetsTheCommandLinesMessage() throws Exception {
        var spec = new DataTableSpec(
                HEADER.split(","), new DataType[] {StringCell.TYPE, DoubleCell.TYPE, StringCell.TYPE});
        WorkflowNode node =
                workflow.add(Tool.SRP).options("--sockets 2").fedBy(workflow.add(new TableSource(spec, rows -> {})));
        assertFailsLikeTheCommand(node, csv("empty.csv", HEADER));
        assertThat(node.message().getMessage()).contains("no rows");
    }

    /** Each front end adds where the row is in its own terms. */
    private void assertFailsLikeTheCommand(WorkflowNode node, Path file) {
        assertThat(workflow.manager().executeAllAndWaitUntilDone()).isFalse();
        CommandRun command = CommandRun.of("srp", file, "--sockets", 2);
        assertThat(command.status()).isEqualTo(2);
        assertThat(node.message().getMessageType()).isEqualTo(NodeMessage.Type.ERROR);
        String message = command.err().strip().replaceFirst("(?<=\\.) \\([^()]*line \\d+[^()]*\\)$", "");
        assertThat(node.message().getMessage())
                .isEqualTo(DialogWording.of("srp").apply(message));
    }

    @Test
    void aBadCellIsNamedByItsRowId() throws Exception {
        WorkflowNode node = fit(Tool.MASKED, csv("bad.csv", "time / 4 / -3"), "");
        workflow.manager().executeAllAndWaitUntilDone();
        assertThat(node.message().getMessage()).startsWith("Row 2, column \"time\": -3 is negative.");
        assertThat(node.message().getIssue()).contains("RowID Row1");
    }

    @Test
    void aColumnOfTheWrongTypeIsRefusedBeforeExecution() throws Exception {
        var flags = TableSource.of("time", List.of(List.of(BooleanCell.TRUE)));
        WorkflowNode node = workflow.add(Tool.MASKED).fedBy(workflow.add(flags));
        assertThat(node.container().getNodeContainerState().isIdle()).isTrue();
        assertThat(node.message().getMessage()).startsWith("Column \"time\" holds true or false");
    }

    @Test
    void aGuessIsAnnouncedButNeverReplacesAChosenColumn() throws Exception {
        WorkflowNode node = fit(Tool.MASKED, csv("lives.csv", "Hours / 4 / 7"), "");
        workflow.manager().executePredecessorsAndWait(node.id());
        assertThat(node.container().getNodeContainerState().isConfigured()).isTrue();
        assertThat(node.message().getMessage()).isEqualTo("Column \"Hours\" was taken as the system's age.");

        node.options("--time-column Cycles");
        assertThat(node.container().getNodeContainerState().isIdle()).isTrue();
        assertThat(node.message().getMessage()).startsWith("The chosen column \"Cycles\" is not in the table.");
    }

    @Test
    void aFlowVariableIsCheckedLikeAnEntryInTheDialog() throws Exception {
        workflow.variable(new FlowVariable("level", 95.0));
        WorkflowNode node = sample(Tool.MASKED).change(settings -> settings.bind("fit/confidence", "level"));
        assertThat(workflow.manager().executeAllAndWaitUntilDone()).isFalse();
        CommandRun command = CommandRun.of("masked", example("guo-2013.csv"), "--confidence", 95);
        assertThat(node.message().getMessage())
                .isEqualTo(DialogWording.of("masked").apply(command.err().strip()))
                .isEqualTo("95 is not valid for \"Confidence level\". It must be between 0 and 1.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SIMULATE | seed | "" is not valid for "Seed". It must be a whole number.
            SIMULATE | kind | "" is not valid for the kind of data. It must be one of srp, masked, equivalent, bathtub.
            SELECT | kind | "" is not valid for the kind of data. It must be one of srp, masked, equivalent, bathtub.
            SRP | distribution | "" is not valid for "Distribution". It must be one of exponential, weibull,
            WARRANTY | kind | "" is not valid for the kind of input. It must be one of units-and-claims, nevada-chart.
            WARRANTY | asOf | Give "As-of date": the last day for which the claims are complete.
            """)
    void aBlankFlowVariableIsRefused(Tool tool, String path, String message) throws Exception {
        workflow.variable(new FlowVariable("blank", ""));
        WorkflowNode node = sample(tool).change(settings -> settings.bind(path, "blank"));
        assertThat(workflow.manager().executeAllAndWaitUntilDone()).isFalse();
        assertThat(node.message().getMessage()).contains(message);
    }

    @Test
    void aMissingNumberIsAskedForByItsLabel() throws Exception {
        WorkflowNode node = fit(Tool.SRP, example("valve-seats.csv"), "");
        assertThat(workflow.manager().executeAllAndWaitUntilDone()).isFalse();
        assertThat(node.message().getMessage()).endsWith("Set \"Number of sockets\", or add a column \"sockets\".");
    }

    @Test
    void aLabelThatIsNoNameForItsSettingFollowsOne() throws Exception {
        WorkflowNode node = workflow.add(Tool.SIMULATE).options("--threads 0");
        assertThat(node.message().getMessage())
                .startsWith("0 is not valid for the number of threads (\"Limit the threads\").");
    }

    @Test
    void aPriorWithTooFewValuesNamesWhatItNeeds() throws Exception {
        WorkflowNode node = sample(Tool.MASKED)
                .options("--method bayes")
                .change(settings -> settings.set(
                        "bayes/priors",
                        List.of(Map.of(
                                "component", "", "parameter", "shape", "form", "normal(mean, sd)", "values", "2"))));
        workflow.manager().executePredecessorsAndWait(node.id());
        assertThat(node.message().getMessage()).contains("2 numbers, as in normal(mean, sd)");

        node.options("--method ml");
        assertThat(node.container().getNodeContainerState().isConfigured()).isTrue();
    }

    @Test
    void warningsStayOnTheNodeAndInFlowVariables() throws Exception {
        WorkflowNode node = fit(Tool.BATHTUB, example("pump.csv"), "--no-report");
        workflow.execute();
        workflow.reopen();
        String warnings = node.variable("unmask_warnings").getStringValue();
        assertThat(node.message().getMessageType()).isEqualTo(NodeMessage.Type.WARNING);
        assertThat(node.message().getMessage())
                .startsWith(warnings.lines().findFirst().orElseThrow());
        assertThat(warnings)
                .contains("6 failures")
                .hasLineCount(node.variable("unmask_warning_count").getIntValue());
        assertThat(node.view()).contains("There is no report");
        assertThat(node.variable("unmask_findings").getStringValue()).isNotBlank();
    }
}
