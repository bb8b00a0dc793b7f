package org.unmask.knime.inside;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The extended families, and Model Selector's further candidates, give the command line's tables. */
class FurtherFamiliesTest extends InWorkflow {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            MASKED; masked; guo-2013; --distribution weibull-defective
            SRP; srp; valve-seats; --sockets 16 --distribution weibull-mixture --interval wald
            """)
    void fitsOne(Tool tool, String command, String name, String options) throws Exception {
        Path file = example(name + ".csv");
        WorkflowNode node = fit(tool, file, "--no-report " + options);
        workflow.execute();
        assertSameAs(node, String.join(" ", command, file.toString(), options));
    }

    @Test
    void selectsAmongAllWithACovariateAndAFixedValue() throws Exception {
        Path file = example("motorettes.csv");
        String options = "--distributions all --replicates 0";
        WorkflowNode node = fit(Tool.SELECT, file, "--no-report --kind masked " + options)
                .change(settings -> {
                    settings.set(
                            settings.pathsOf("--covariates").get(0),
                            List.of(Map.of("column", "celsius", "form", "arrhenius")));
                    settings.set(
                            settings.pathsOf("--fixed-parameters").get(0),
                            List.of(Map.of("parameter", "shape", "value", "3")));
                });
        workflow.execute();
        assertSameAs(node, "select masked %s %s --covariate celsius:arrhenius --fix shape=3".formatted(file, options));
    }

    @Test
    void givesTheWinnersWarningsInItsOwnWords() throws Exception {
        Path file = example("valve-seats.csv");
        String options = "--sockets 16 --distributions gamma,gengamma --criterion lpml --draws 50 --replicates 0";
        WorkflowNode node = fit(Tool.SELECT, file, "--no-report --kind srp " + options);
        workflow.execute();
        assertSameAs(node, "select srp " + file + " " + options);
    }
}
