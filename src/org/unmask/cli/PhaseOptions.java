package org.unmask.cli;

import java.util.OptionalDouble;
import org.unmask.model.bathtub.BathtubSettings.ChangePoints;
import org.unmask.model.bathtub.BathtubSettings.Guard;
import picocli.CommandLine.Option;

/** The options that place and limit a bathtub's phases. */
final class PhaseOptions {
    @Option(names = "--gamma0", paramLabel = "AGE", description = "When early failures end (default: estimated).")
    private OptionalDouble gamma0 = OptionalDouble.empty();

    @Option(names = "--gamma1", paramLabel = "AGE", description = "When wear-out begins (default: estimated).")
    private OptionalDouble gamma1 = OptionalDouble.empty();

    @Option(
            names = "--min-phase-failures",
            paramLabel = "N",
            description = "Failure ages that an estimated phase must hold (default: ${DEFAULT-VALUE}).")
    private int minPhaseFailures = Guard.DEFAULTS.minPhaseFailures();

    @Option(names = "--max-beta2", paramLabel = "SHAPE", description = "Steepest wear-out (default: ${DEFAULT-VALUE}).")
    private double maxBeta2 = Guard.DEFAULTS.maxBeta2();

    ChangePoints changePoints() {
        return new ChangePoints(gamma0, gamma1);
    }

    Guard guard(double minPhaseGain) {
        return new Guard(minPhaseFailures, minPhaseGain, maxBeta2);
    }
}
