package org.unmask.cli;

import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.setting.Require;
import org.unmask.task.Choice;
import picocli.CommandLine.Option;

/** The options for {@link FitSettings}. */
final class FitOptions {
    @Option(
            names = "--interval",
            paramLabel = "METHOD",
            description = "wald or profile; for masked also percentile or bca (default: ${DEFAULT-VALUE}).")
    private String interval;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "Level of the limits (default: ${DEFAULT-VALUE}).")
    private double confidence;

    @Option(names = "--at", paramLabel = "AGES", description = "Ages for reliability, as in 365,730 (default: a grid).")
    private String ages = "";

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random numbers (default: ${DEFAULT-VALUE}).")
    private long seed;

    FitOptions(FitSettings defaults) {
        interval = Require.id(defaults.interval());
        confidence = defaults.confidence();
        seed = defaults.seed();
    }

    FitSettings settings() {
        IntervalMethod method = Choice.INTERVAL.parse(interval);
        return new FitSettings(method, confidence, FitSettings.parseAges(ages), seed);
    }
}
