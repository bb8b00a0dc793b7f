package org.unmask.calibration;

import java.util.List;
import org.unmask.model.ModelKinds;
import org.unmask.task.Result;
import org.unmask.testing.GeneratedFit;

/** How often Masked Series Fit warns of masking that depends on the cause, when it does not. */
public final class MaskingWarnings {
    private record Design(String name, String components) {}

    private static final List<Design> DESIGNS = List.of(
            new Design(
                    "Five alike (Towell)",
                    "1=weibull(1.26,994);2=weibull(1.16,909);3=weibull(1.13,840);"
                            + "4=weibull(1.18,940);5=weibull(1.2,923)"),
            new Design("Two, 55% and 45%", "a=weibull(1.5,1000);b=weibull(1.5,1143)"),
            new Design("Two, 75% and 25%", "a=weibull(1.5,1000);b=weibull(1.5,2080)"),
            new Design("Three, 60%, 30% and 10%", "a=weibull(1.5,1000);b=weibull(1.5,1587);c=weibull(1.5,3302)"));

    private MaskingWarnings() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 200, 5001);
        MarkdownTable.header("Components", "Masking", "Systems", "Leader could be overturned", "Never alone");
        for (Design design : DESIGNS) {
            for (double masking : new double[] {0.1, 0.3}) {
                for (int systems : new int[] {50, 200}) {
                    row(design, masking, systems, trials);
                }
            }
        }
    }

    private static void row(Design design, double masking, int systems, Trials trials) {
        var overturned = new Proportion();
        var neverAlone = new Proportion();
        for (long seed : trials.seeds()) {
            String simulation = "--component=%s --masking=%s --systems=%s --censor-quantile=0.8 --seed=%s"
                    .formatted(design.components(), masking, systems, seed);
            Result result =
                    GeneratedFit.of(ModelKinds.MASKED, simulation, "--seed=1").run();
            overturned.add(result.warnings().stream().anyMatch(text -> text.contains("leads rests on")));
            neverAlone.add(result.warnings().stream().anyMatch(text -> text.contains("never the only suspect")));
        }
        MarkdownTable.row(design.name(), masking, systems, overturned, neverAlone);
    }
}
