package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.workflow.NodeMessage;
import org.unmask.knime.CommandTables;

/** Tables as other programs lay them out, and as KNIME's readers type them. */
class LayoutsTest extends InWorkflow {
    private static final Path FILES = Path.of("test", "org", "unmask", "cli", "layouts");

    private void assertFitsLike(WorkflowNode node, String command) throws Exception {
        workflow.execute();
        CommandTables.assertSame(node.tables().get("parameters"), run(command).resolve("parameters.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MASKED  | masked  | status-column-unseen.csv    | --no-report
            MASKED  | masked  | count-column-unseen.csv     | --no-report
            MASKED  | masked  | other-columns.csv           | --no-report
            MASKED  | masked  | state-columns.csv           | --no-report
            MASKED  | masked  | state-intervals.csv         | --no-report
            MASKED  | masked  | censor-flag.csv             | --no-report --status-words 0=failed,1=survived
            MASKED  | masked  | censored-flag-inverted.csv  | --no-report --status-column censored
            MASKED  | masked  | failed-suspended-counts.csv | --no-report
            MASKED  | masked  | cause-named-censored.csv    | --no-report
            MASKED  | masked  | left-equal-bounds.csv       | --no-report
            MASKED  | masked  | left-right.csv              | --no-report
            MASKED  | masked  | plus-signs.csv              | --no-report
            BATHTUB | bathtub | history-event-unseen.csv    | --no-report --model constant
            BATHTUB | bathtub | one-system-no-id.csv        | --no-report --model power-law --end 1000
            BATHTUB | bathtub | growth-intervals.csv        | --no-report --model power-law --end 1000
            """)
    void readsALayoutAsTheCommandLineDoes(Tool tool, String command, String name, String options) throws Exception {
        Path file = FILES.resolve(name);
        WorkflowNode node = fit(tool, file, options);
        assertFitsLike(node, command + " " + file + options.replace("--no-report", ""));
        assertThat(node.variable("unmask_warnings").getStringValue()).doesNotContain("not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MASKED  | status-one-two.csv      | R's codes            | --no-report
            MASKED  | entry-column-unseen.csv | "start" was not used | --no-report
            BATHTUB | growth-grouped.csv      | totals by period     | --no-report --model power-law --end 1000
            """)
    void aDoubtIsAWarningThatOutlastsExecution(Tool tool, String name, String doubt, String options) throws Exception {
        WorkflowNode node = fit(tool, FILES.resolve(name), options);
        workflow.execute();
        workflow.reopen();
        assertThat(node.message().getMessageType()).isEqualTo(NodeMessage.Type.WARNING);
        assertThat(node.message().getMessage()).contains(doubt);
        assertThat(node.variable("unmask_warnings").getStringValue())
                .contains(doubt)
                .hasLineCount(node.variable("unmask_warning_count").getIntValue());
    }

    @Test
    void asksWhichCodeIsAFailure() throws Exception {
        WorkflowNode node = fit(Tool.MASKED, FILES.resolve("censor-flag.csv"), "");
        assertThat(workflow.manager().executeAllAndWaitUntilDone()).isFalse();
        assertThat(node.message().getMessage()).contains("Column \"Censor\"", "\"Status words\"");
    }

    @Test
    void aForecastReadsTheFittedTableAsTheFitDid() throws Exception {
        Path file = FILES.resolve("own-words.csv");
        String words = "--status-words kaputt=failed,heil=survived";
        WorkflowNode forecast = workflow.add(Tool.FORECAST)
                .connect(0, fit(Tool.MASKED, file, words), "Model")
                .connect(1, workflow.read(file), "File Table");
        workflow.execute();
        Path out = run("forecast --model " + run("masked " + file + " " + words) + " --fleet " + file);
        CommandTables.assertSame(forecast.tables().get("cumulative"), out.resolve("cumulative.csv"));
    }

    @Test
    void booleanColumnsThatDoNotFitAreNoCandidates() throws Exception {
        List<List<DataCell>> rows = new ArrayList<>();
        for (int age = 1; age <= 6; age++) {
            DataCell odd = age % 2 == 1 ? BooleanCell.TRUE : BooleanCell.FALSE;
            rows.add(List.of(new IntCell(age), BooleanCell.TRUE, odd, BooleanCell.TRUE));
        }
        WorkflowNode node =
                workflow.add(Tool.MASKED).fedBy(workflow.add(TableSource.of("time,status,late,covered", rows)));
        assertFitsLike(node, "masked " + csv("lives.csv", "time / 1 / 2 / 3 / 4 / 5 / 6"));
    }

    @Test
    void numbersMayBeTextAndEmptyColumnsOfAnyTypeAreAbsent() throws Exception {
        DataType[] types = {StringCell.TYPE, StringCell.TYPE, StringCell.TYPE, BooleanCell.TYPE, DoubleCell.TYPE};
        var spec = new DataTableSpec("time,entry,count,candidates,status".split(","), types);
        DataCell none = DataType.getMissingCell();
        var source = new TableSource(
                spec,
                rows -> Stream.of("1.200", "12,5", " 300 ", "2.500+")
                        .forEach(age -> rows.accept(
                                new DataCell[] {new StringCell(age), new StringCell("NA"), none, none, none})));
        WorkflowNode node = workflow.add(Tool.MASKED).fedBy(workflow.add(source));
        assertFitsLike(node, "masked " + csv("lives.csv", "time,status / 1200,F / 12.5,F / 300,F / 2500,S"));
    }
}
