package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Covariates and fixed values in the dialogs, and on their way through a model port. */
class CovariatesTest extends InWorkflow {
    private static final Path CAPACITORS = example("glass-capacitors.csv");
    private static final String COMMAND = "masked " + CAPACITORS
            + " --covariate celsius:arrhenius --covariate volts:category --use celsius=150 --fix shape=2.5";

    private static String path(Settings settings, String flag) {
        return settings.pathsOf(flag).get(0);
    }

    private WorkflowNode regression(String options) throws Exception {
        return fit(Tool.MASKED, CAPACITORS, options).change(settings -> {
            settings.set(
                    path(settings, "--covariates"),
                    List.of(
                            Map.of("column", "celsius", "form", "arrhenius"),
                            Map.of("column", "volts", "form", "category")));
            settings.set(path(settings, "--use-condition"), List.of(Map.of("column", "celsius", "value", "150")));
            settings.set(path(settings, "--fixed-parameters"), List.of(Map.of("parameter", "shape", "value", "2.5")));
        });
    }

    @Test
    void aRegressionGivesTheTablesOfTheCommand() throws Exception {
        WorkflowNode node = regression("--interval wald");
        workflow.execute();
        assertSameAs(node, COMMAND + " --interval wald");
        assertThat(node.tables().get("effects")).hasSizeGreaterThan(4);
    }

    @Test
    void anEffectTakesAPrior() throws Exception {
        Map<String, String> prior =
                Map.of("parameter", "effect", "covariate", "volts=250", "form", "normal(mean, sd)", "values", "0, 0.1");
        WorkflowNode node = regression("--method bayes --draws 50 --no-report")
                .change(settings -> settings.set(path(settings, "--priors"), List.of(prior)));
        workflow.execute();
        assertSameAs(node, COMMAND + " --method bayes --draws 50 --prior effect[volts=250]=normal(0,0.1)");
    }

    @Test
    void theSimulatorKnowsTheColumnsOfASavedModelBeforeItRuns() throws Exception {
        WorkflowNode fit = regression("--interval wald");
        workflow.execute();
        workflow.reopen();
        WorkflowNode node = workflow.add(Tool.SIMULATE).connect(0, fit, "Model");
        assertThat(node.outputs().get(0).getPortObjectSpec().toString()).contains("celsius", "volts");
        workflow.execute();
        assertSameAs(
                node,
                "simulate masked --model " + run(COMMAND + " --interval wald").resolve("model.json"));
    }

    @Test
    void theSimulatorTakesCovariatesAndEffects() throws Exception {
        WorkflowNode node = workflow.add(Tool.SIMULATE)
                .options("--components a=weibull(2,9) --covariates plant=A,B"
                        + " --effects plant=A=1 --use-condition plant=B");
        workflow.execute();
        assertSameAs(
                node,
                "simulate masked --component a=weibull(2,9) --covariate plant=A,B --effect plant=A=1 --use plant=B");
    }
}
