package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fitting nodes give the command line's tables, with default settings and with every setting changed. */
class FitNodesTest extends InWorkflow {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SRP | valve-seats.csv | --sockets 16
            SRP | valve-seats.csv | --sockets 8 --distribution gamma --interval wald --confidence 0.8 --at 100,200
            SRP | valve-seats.csv | --sockets 16 --likelihood sampled --seed 7 --renewals 2 --threads 1
            """)
    void givesTheTablesOfTheCommand(Tool tool, String file, String options) throws Exception {
        WorkflowNode node = fit(tool, example(file), options);
        workflow.execute();
        assertSameAs(node, tool.command() + " " + example(file) + " " + options);
    }

    @Test
    void readsAHistoryThroughChosenColumns() throws Exception {
        Path file = csv("engines.csv", """
                Engine,Worn,Until,Parts,Bores,Plant
                a,120,700,1,4,x / a,410,700,2,4,x / b,,650,,6,x / c,300,500,1,4,x
                d,90,400,1,4,y / d,350,400,1,4,y""");
        String options = "--system-column Engine --time-column Worn --end-column Until --count-column Parts"
                + " --sockets-column Bores --group-column Plant --distribution exponential";
        WorkflowNode node = fit(Tool.SRP, file, options);
        workflow.execute();
        assertSameAs(node, "srp " + file + " " + options);
        assertThat(node.tables().get("summary")).extracting(row -> row.get(0)).containsExactly("group", "x", "y");
    }
}
