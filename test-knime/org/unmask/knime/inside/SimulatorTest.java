package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Simulator gives the command line's tables. */
class SimulatorTest extends InWorkflow {
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            srp: --life: gamma(3,2): life: --sockets 4 --end uniform(5,9) --seed 8522769439011222988
            masked: --component: a=weibull(2,9);b=lfr(0.1,0.01): components: --masking 0.3 --censor-quantile 0.8
            masked: --component: a=weibull(2,9): components: --inspect-every 2 --inspected 0.5 --entry 1 --end 9
            equivalent: --component: a=exponential(1);b=exponential(2): rates: --mix parallel,series(a) --end 1
            bathtub: --intensity: power-law(1.5,10): intensity: --truth --systems 7 --entry 5 --end 60
            """)
    void simulatesADescribedModel(String kind, String flag, String model, String key, String options) throws Exception {
        WorkflowNode node = workflow.add(Tool.SIMULATE)
                .options("--kind " + kind + " " + options)
                .change(settings -> settings.set("model/" + key, model));
        workflow.execute();
        assertSameAs(node, String.join(" ", "simulate", kind, flag, model, options));
    }

    @Test
    void simulatesAModelThatWasSavedAtItsPort() throws Exception {
        WorkflowNode fit = sample(Tool.SRP);
        workflow.execute();
        workflow.reopen();
        WorkflowNode node = workflow.add(Tool.SIMULATE).options("--kind srp").connect(0, fit, "Model");
        workflow.execute();
        assertSameAs(
                node,
                "simulate srp --model "
                        + run("srp examples/valve-seats.csv --sockets 16").resolve("model.json"));
    }

    @Test
    void runsAStudy() throws Exception {
        String options = "--life weibull(2,9) --sockets 4 --end 6 --study --vary systems=20,40 --data-sets 5"
                + " --interval wald,profile --confidence 0.9 --at 3 --distribution gamma";
        WorkflowNode node = workflow.add(Tool.SIMULATE).options("--kind srp " + options);
        workflow.execute();
        assertSameAs(node, "simulate srp " + options);
        assertThat(node.tables().get("data")).hasSize(1);
    }

    @Test
    void feedsAFitThatFindsTheModelAgain() throws Exception {
        WorkflowNode data = workflow.add(Tool.SIMULATE)
                .options("--kind srp --life weibull(2,9) --sockets 4 --end 6 --systems 2000");
        WorkflowNode fit = workflow.add(Tool.SRP).fedBy(data);
        workflow.execute();
        List<String> shape = fit.tables().get("parameters").get(1);
        assertThat(shape.get(2)).isEqualTo("shape");
        assertThat(Double.parseDouble(shape.get(3))).isCloseTo(2, within(4 * Double.parseDouble(shape.get(4))));
    }
}
