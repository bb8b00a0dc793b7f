package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.message.InputException;
import org.unmask.task.Result;
import org.unmask.task.simulate.Kind;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.task.simulate.SimulateSettings;
import org.unmask.task.simulate.SimulateSettings.Source;
import org.unmask.task.study.StudyAnalysis;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the kinds of {@link SimulateCommand} share. */
abstract class SimulationCommand extends AnalysisCommand {
    private final Kind kind;

    @Option(names = "--model", paramLabel = "FILE", description = "Simulate from the model.json of a fit.")
    private Path model;

    @Option(names = "--group", paramLabel = "NAME", description = "The group to take, if that model has several.")
    private String group = "";

    @Option(names = "--systems", paramLabel = "N", description = "How many systems (default: ${DEFAULT-VALUE}).")
    private long systems = SimulationDesign.DEFAULTS.systems();

    @Option(
            names = {"--end", "--censor-time"},
            paramLabel = "AGE",
            description = "The age at which observation ends: fixed, or random as in 'uniform(0,730)' or "
                    + "'weibull(mean=8,variance=0.05)'.")
    private String end = "";

    @Option(names = "--truth", description = "Add the hidden truth: each failure's socket, cause or phase.")
    private boolean truth;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random numbers (default: ${DEFAULT-VALUE}).")
    private long seed = SimulateSettings.DEFAULTS.seed();

    @Mixin
    private StudyOptions study = new StudyOptions();

    SimulationCommand(Kind kind) {
        this.kind = kind;
    }

    /** The model as the user described it; blank if they did not. */
    abstract String description();

    /** The common design, completed by this kind's options and the text of the end. */
    abstract SimulationDesign design(SimulationDesign common, String end);

    @Override
    final Result analyse(Execution execution) {
        if (model != null && !description().isBlank()) {
            throw new InputException("A fitted model (--model) and a described one are both given.", "Remove one.");
        }
        Source source = model == null ? new Source.Described(description()) : new Source.Fitted(group);
        var settings = new SimulateSettings(
                kind, source, design(SimulationDesign.DEFAULTS.withSystems(systems), end), truth, seed);
        List<FittedModel<?>> fitted = model == null ? List.of() : ModelFile.read(model);
        return study.isWanted()
                ? new StudyAnalysis(settings, study.settings()).run(fitted, execution)
                : new SimulateAnalysis(settings).run(fitted, execution);
    }
}
