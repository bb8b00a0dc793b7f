package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.ModelContent;
import org.knime.core.node.ModelContentWO;
import org.unmask.result.Provenance;
import org.unmask.task.storage.ModelJson;

/** The fitting nodes give the command line's tables, with default settings and with the others. */
class FitNodesTest extends InWorkflow {
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            SRP: valve-seats: --sockets 16
            SRP: valve-seats: --sockets 8 --distribution gamma --interval wald --confidence 0.8 --at 100,200
            SRP: valve-seats: --sockets 16 --likelihood sampled --seed 7 --renewals 2 --threads 1
            SRP: valve-seats: --sockets 16 --method bayes --chains 2 --draws 50 --burn-in 90 --thinning 2
            MASKED: guo-2013: ''
            MASKED: guo-2013: --common-shape --interval bca --replicates 40 --seed 3 --at 100
            MASKED: sim-masked-inspected: --distribution exponential --entry-column entry --last-ok-column last_ok
            MASKED: sarhan-2004-1: --distribution lfr --method bayes --default-priors gamma --draws 50 --at 0.1
            EQUIVALENT: tan-2007: ''
            EQUIVALENT: guo-2013: --structure parallel --shared-rates 1|2=pump --interval wald --confidence 0.9
            BATHTUB: pump: ''
            BATHTUB: pump: --min-phase-failures 2 --min-phase-gain 0 --max-beta2 4 --interval wald
            BATHTUB: sim-bathtub: --gamma0 20 --gamma1 80 --method direct --mission-age 50 --mission-length 5,9
            BATHTUB: sim-bathtub: --model power-law
            """)
    void givesTheTablesOfTheCommand(Tool tool, String name, String options) throws Exception {
        Path file = example(name + ".csv");
        WorkflowNode node = fit(tool, file, (options + " --no-report").strip());
        workflow.execute();
        assertSameAs(node, tool.command() + " " + file + " " + options);
    }

    @Test
    void theModelRecordsHowItWasMadeAndKeepsThatWhenSavedAndOpened() throws Exception {
        WorkflowNode node = fit(Tool.SRP, example("valve-seats.csv"), "--sockets 16 --seed 7 --no-report");
        workflow.execute();
        Provenance made = provenance(node);
        assertThat(made.version()).matches("\\d+\\.\\d+\\.\\d+.*");
        assertThat(made.settings()).containsEntry("sockets", "16").containsEntry("seed", "7");
        assertThat(made.inputs().get(0).columns()).containsEntry("time", "time");

        workflow.reopen();
        assertThat(provenance(node)).isEqualTo(made);
    }

    /** The port's class belongs to another bundle, so this reads the text that it saves. */
    private static Provenance provenance(WorkflowNode node) throws Exception {
        Object port = node.output("Model").getPortObject();
        Method save = port.getClass().getDeclaredMethod("save", ModelContentWO.class, ExecutionMonitor.class);
        save.setAccessible(true);
        var content = new ModelContent("model");
        save.invoke(port, content, new ExecutionMonitor());
        return ModelJson.read(new StringReader(content.getString("json")))
                .get(0)
                .provenance();
    }

    @Test
    void readsAHistoryThroughChosenColumns() throws Exception {
        Path file = csv("engines.csv", """
                Engine,Worn,Until,Parts,Bores,Plant
                a,120,700,1,4,x / a,410,700,2,4,x / b,,650,,6,x / c,300,500,1,4,x
                d,90,400,1,4,y / d,350,400,1,4,y / e,80,,1,4,y""");
        String options = "--system-column Engine --time-column Worn --end-column Until --count-column Parts"
                + " --sockets-column Bores --group-column Plant --distribution exponential --end 900";
        WorkflowNode node = fit(Tool.SRP, file, options);
        workflow.execute();
        assertSameAs(node, "srp " + file + " " + options);
        assertThat(node.tables().get("summary")).extracting(row -> row.get(0)).containsExactly("group", "x", "y");
    }

    @Test
    void readsLivesThroughChosenColumnsAndWords() throws Exception {
        Path file = csv("returns.csv", """
                Id,Worn,Fate,Blamed,Many
                a,10,back,pump,2 / b,25,back,seal,1 / c,31,back,pump|seal,3 / d,44,back,,1
                e,50,fine,,9 / f,38,back,seal,2 / g,19,back,pump,1""");
        String options = "--system-column Id --time-column Worn --status-column Fate --candidates-column Blamed"
                + " --count-column Many --status-words back=failed,fine=survived --components valve";
        WorkflowNode node = fit(Tool.MASKED, file, options)
                .change(settings -> settings.set(
                        "componentDistributions", List.of(Map.of("component", "seal", "distribution", "lognormal"))));
        workflow.execute();
        assertSameAs(node, "masked " + file + " " + options + " --component-distribution seal=lognormal");
    }
}
