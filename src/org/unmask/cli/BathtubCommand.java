package org.unmask.cli;

import java.util.OptionalDouble;
import org.unmask.model.bathtub.BathtubAnalysis;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.model.bathtub.BathtubSettings.Mission;
import org.unmask.setting.Require;
import org.unmask.task.Choice;
import org.unmask.task.TableAnalysis;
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

    @Mixin
    private PhaseOptions phases = new PhaseOptions();

    @Option(
            names = "--min-phase-gain",
            paramLabel = "GAIN",
            description = "Log-likelihood that an estimated phase must add; 1.5 times this for wear-out"
                    + " (default: ${DEFAULT-VALUE}).")
    private double minPhaseGain = DEFAULTS.guard().minPhaseGain();

    @Option(
            names = "--mission-age",
            paramLabel = "AGE",
            description = "Age at the start of a mission (default: the greatest in the data).")
    private OptionalDouble missionAge = OptionalDouble.empty();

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
                Choice.INTENSITY_MODEL.parse(model),
                Choice.ALGORITHM.parse(method),
                phases.changePoints(),
                phases.guard(minPhaseGain),
                new Mission(missionAge, Mission.parseLengths(missionLengths)),
                fit.settings()));
    }
}
