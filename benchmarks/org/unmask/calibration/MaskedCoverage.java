package org.unmask.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unmask.model.ModelKinds;
import org.unmask.task.Result;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/**
 * How often Masked Series Fit's default limits hold the true effects and masking probabilities, and how often its test
 * rejects independent masking.
 */
public final class MaskedCoverage {
    private record Truth(String component, String parameter, double value) {}

    private record Design(String name, String simulation, String fit, List<Truth> truths) {}

    private static final String TWO = "--component=pump=weibull(1.5,1500) --component=seal=weibull(1.8,1100) --end=900";
    private static final String THREE = TWO + " --component=valve=weibull(0.9,3000)";

    private static final List<Design> DESIGNS = List.of(
            new Design(
                    "One cause, 60 units at three temperatures",
                    "--component=unit=weibull(2,30000) --covariate=celsius:arrhenius=170,190,220 --use=celsius=130"
                            + " --effect=celsius=0.6 --systems=60 --end=5000",
                    "--covariate=celsius:arrhenius --use=celsius=130",
                    List.of(new Truth("unit", "effect[celsius]", 0.6))),
            new Design(
                    "Two components, masking 0.3, 200 systems",
                    TWO + " --masking=0.3 --systems=200 --covariate=load:log=uniform(0.5,2) --covariate=plant=A,B"
                            + " --effect=pump.load=-1 --effect=seal.plant=B=-0.4",
                    "--covariate=load:log --covariate=plant --use=plant=A",
                    List.of(
                            new Truth("pump", "effect[load]", -1),
                            new Truth("pump", "effect[plant=B]", 0),
                            new Truth("seal", "effect[load]", 0),
                            new Truth("seal", "effect[plant=B]", -0.4))),
            new Design(
                    "Two components by cause, 400 systems, 40% torn down",
                    TWO + " --systems=400 --teardowns=0.4 --cause-masking=pump:pump|seal=0.2"
                            + " --cause-masking=seal:pump|seal=0.7",
                    "--masking=by-cause",
                    List.of(
                            new Truth("pump", "masking[pump|seal]", 0.2),
                            new Truth("seal", "masking[pump|seal]", 0.7))),
            new Design(
                    "Three components by cause, 400 systems, 40% torn down",
                    THREE + " --systems=400 --teardowns=0.4 --cause-masking=pump:pump|seal=0.3"
                            + " --cause-masking=seal:pump|seal=0.5 --cause-masking=seal:seal|valve=0.2"
                            + " --cause-masking=valve:seal|valve=0.6",
                    "--masking=by-cause",
                    List.of(
                            new Truth("pump", "masking[pump|seal]", 0.3),
                            new Truth("seal", "masking[pump|seal]", 0.5),
                            new Truth("seal", "masking[seal|valve]", 0.2),
                            new Truth("valve", "masking[seal|valve]", 0.6))));

    private MaskedCoverage() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 500, 7001);
        MarkdownTable.header("Design", "Parameter", "True value", "Covered");
        DESIGNS.forEach(design -> cover(design, trials));
        MarkdownTable.header("Design", "Share torn down", "Independent masking rejected");
        for (double share : new double[] {0.1, 0.4}) {
            reject("Two components, masking 0.4", TWO + " --masking=0.4", share, trials);
            reject("Three components, masking 0.4", THREE + " --masking=0.4", share, trials);
            String byCause = " --cause-masking=pump:pump|seal=0.2 --cause-masking=seal:pump|seal=0.7";
            reject("Two components, masked 0.2 and 0.7", TWO + byCause, share, trials);
        }
    }

    private static Result fit(String simulation, String fit, long seed) {
        return GeneratedFit.of(ModelKinds.MASKED, simulation + " --seed=" + seed, fit)
                .run();
    }

    private static void cover(Design design, Trials trials) {
        Map<Truth, Proportion> covered = new LinkedHashMap<>();
        design.truths().forEach(truth -> covered.put(truth, new Proportion()));
        for (long seed : trials.seeds()) {
            Result result = fit(design.simulation(), design.fit(), seed);
            covered.forEach((truth, proportion) -> {
                Cells row = Tables.parameter(result, truth.component(), truth.parameter());
                proportion.add(row.number("lower") <= truth.value() && truth.value() <= row.number("upper"));
            });
        }
        covered.forEach((truth, proportion) -> MarkdownTable.row(
                design.name(),
                "`" + truth.parameter().replace("|", "\\|") + "` of " + truth.component(),
                truth.value(),
                proportion));
    }

    /** Of 200 systems. A data set without a teardown has no test, and does not count. */
    private static void reject(String name, String simulation, double share, Trials trials) {
        var rejected = new Proportion();
        for (long seed : trials.seeds()) {
            Result result = fit(simulation + " --systems=200 --teardowns=" + share, "--interval=wald", seed);
            Tables.rows(result.table("masking_test")).forEach(test -> rejected.add(test.number("p_value") < 0.05));
        }
        MarkdownTable.row(name, share, rejected);
    }
}
