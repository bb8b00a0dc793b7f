package org.unmask.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.testing.WarrantyExport;

/** Warranty Data, the Model Selector and Reliability Forecast give the command line's tables. */
class WarrantyChainTest extends InWorkflow {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--warranty-days 730",
                "--warranty-months 18 --age-unit months --keep-duplicates --count visits --date-order ymd",
                "--age-unit meter --warranty-meter 20000 --usage-per-year 14000"
            })
    void preparesUnitsAndClaims(String options) throws Exception {
        WorkflowNode node = warranty(new WarrantyExport(2000, 1), "--as-of 2026-06-30 " + options);
        workflow.execute();
        assertSameAs(
                node,
                "warranty --units %s/units.csv --claims %s/claims.csv --as-of 2026-06-30 %s"
                        .formatted(folder, folder, options));
        assertThat(node.tables().get("rejected")).hasSizeGreaterThan(1);
    }

    @Test
    void preparesANevadaChart() throws Exception {
        Path chart = csv(
                "chart.csv",
                "Lot,Made,2025-02,2025-03,2025-04 / 2025-01,900,3,4,6 / 2025-02,800,,2,5 / 2025-03,950,,,1");
        String options = "--month-column Lot --shipped-column Made --shipped-at middle";
        WorkflowNode node = fit(Tool.WARRANTY, chart, "--kind nevada-chart " + options);
        workflow.execute();
        assertSameAs(node, "warranty --nevada " + chart + " " + options);
    }

    @Test
    void whatIsLeftInTheFieldsOfTheOtherInputHasNoEffect() throws Exception {
        Path chart = csv("chart.csv", "month,shipped,2025-02,2025-03 / 2025-01,900,3,4 / 2025-02,800,,2");
        WorkflowNode nevada =
                fit(Tool.WARRANTY, chart, "--kind nevada-chart --parts pump --count odd --date-column Gone");
        WorkflowNode claims =
                warranty(new WarrantyExport(500, 1), "--as-of 2026-06-30 --month-column Gone --shipped-at end");
        workflow.execute();
        assertSameAs(nevada, "warranty --nevada " + chart);
        assertSameAs(
                claims,
                "warranty --units %s/units.csv --claims %s/claims.csv --as-of 2026-06-30".formatted(folder, folder));
    }

    @Test
    void asksForClaimsThatAreNotConnected() throws Exception {
        WorkflowNode node =
                fit(Tool.WARRANTY, csv("units.csv", "system,in_service / a,2025-01-01"), "--as-of 2026-06-30");
        workflow.manager().executeAllAndWaitUntilDone();
        assertThat(node.message().getMessage()).startsWith("No claims are connected.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            srp: valve-seats: --sockets 16 --distributions weibull,exponential --criterion bic --replicates 59
            srp: valve-seats: --sockets 16 --distributions gamma,exponential --criterion lpml --draws 50 --replicates 0
            masked: guo-2013: --distributions weibull,lognormal --no-common-shape --no-per-component --replicates 0
            masked: guo-2013: --distributions weibull,exponential --replicates 0 --interval wald --confidence 0.9
            equivalent: tan-2007: --shared-rates 1|2 --replicates 59 --seed 4
            bathtub: sim-bathtub: --gamma0 20 --gamma1 80 --replicates 0 --interval wald
            """)
    void selectsAModel(String kind, String name, String options) throws Exception {
        Path file = example(name + ".csv");
        WorkflowNode node = fit(Tool.SELECT, file, "--no-report --kind " + kind + " " + options);
        workflow.execute();
        assertSameAs(node, String.join(" ", "select", kind, file.toString(), options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            SRP: valve-seats: --sockets 16: --period 90 --periods 3 --failure-cost 900 --planned-cost 50 --seed 2
            MASKED: sim-masked-inspected: --interval wald: --shipments 10,20 --age-limit 2000 --confidence 0.8
            BATHTUB: sim-bathtub: --model power-law: --period 5 --service-level 0.99 --fleet-kind fitted
            """)
    void forecastsFromTheTableThatWasFitted(Tool tool, String name, String fitting, String options) throws Exception {
        Path file = example(name + ".csv");
        WorkflowNode table = workflow.read(file);
        WorkflowNode fit = workflow.add(tool).options(fitting + " --no-report").fedBy(table);
        WorkflowNode node = workflow.add(Tool.FORECAST)
                .options(options)
                .connect(0, fit, "Model")
                .connect(1, table, "File Table");
        workflow.execute();
        Path model =
                run(String.join(" ", tool.command(), file.toString(), fitting)).resolve("model.json");
        assertSameAs(node, "forecast --model " + model + " --fleet " + file + " " + options);
    }
}
