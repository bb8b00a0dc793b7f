package org.unmask.cli;

import java.util.OptionalDouble;
import org.unmask.analysis.TableAnalysis;
import org.unmask.analysis.bathtub.BathtubAnalysis;
import org.unmask.analysis.bathtub.BathtubSettings;
import org.unmask.analysis.bathtub.BathtubSettings.ChangePoints;
import org.unmask.analysis.bathtub.BathtubSettings.Guard;
import org.unmask.analysis.bathtub.BathtubSettings.Mission;
import org.unmask.analysis.table.Require;
import org.unmask.core.bathtub.Shape;
import org.unmask.core.inference.Algorithm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Bathtub EM on the command line. */
@Command(name = "bathtub", description = "When do early failures end and wear-out begin? Takes a history table.")
final class BathtubCommand extends TableCommand {
    private static final BathtubSettings DEFAULTS = BathtubSettings.DEFAULTS;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "bathtub, no-early, no-wear-out, constant or power-law (default: ${DEFAULT-VALUE}).")
    private String model = Require.id(DEFAULTS.model());

    @Option(names = "--method", paramLabel = "NAME", description = "em or direct (default: ${DEFAULT-VALUE}).")
    private String method = Require.id(DEFAULTS.method());

    @Option(names = "--gamma0", paramLabel = "AGE", description = "When early failures end (default: estimated).")
    private Double gamma0;

    @Option(names = "--gamma1", paramLabel = "AGE", description = "When wear-out begins (default: estimated).")
    private Double gamma1;

    @Option(
            names = "--min-phase-failures",
            paramLabel = "N",
            description = "Failure ages that an estimated phase must hold (default: ${DEFAULT-VALUE}).")
    private int minPhaseFailures = DEFAULTS.guard().minPhaseFailures();

    @Option(
            names = "--min-phase-gain",
            paramLabel = "GAIN",
            description = "Log-likelihood that an estimated phase must add; 1.5 times this for wear-out"
                    + " (default: ${DEFAULT-VALUE}).")
    private double minPhaseGain = DEFAULTS.guard().minPhaseGain();

    @Option(names = "--max-beta2", paramLabel = "SHAPE", description = "Steepest wear-out (default: ${DEFAULT-VALUE}).")
    private double maxBeta2 = DEFAULTS.guard().maxBeta2();

    @Option(
            names = "--mission-age",
            paramLabel = "AGE",
            description = "Age at the start of a mission (default: the greatest in the data).")
    private Double missionAge;

    @Option(
            names = "--mission-length",
            paramLabel = "TIMES",
            description = "Lengths of missions, as in 24,100 (default: a grid).")
    private String missionLengths = "";

    @Mixin
    private FitOptions fit = new FitOptions(DEFAULTS.fit());

    @Mixin
    private HistoryOptions history = new HistoryOptions();

    @Override
    TableAnalysis analysis() {
        return new BathtubAnalysis(new BathtubSettings(
                history.settings(),
                Require.oneOf(Shape.class, model, "the model (--model)"),
                Require.oneOf(Algorithm.class, method, "the method (--method)"),
                new ChangePoints(optional(gamma0), optional(gamma1)),
                new Guard(minPhaseFailures, minPhaseGain, maxBeta2),
                new Mission(optional(missionAge), Mission.parseLengths(missionLengths)),
                fit.settings()));
    }

    private static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
