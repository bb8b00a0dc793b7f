package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.message.InputException;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.task.study.StudyAnalysis;
import org.unmask.task.study.StudySettings;
import picocli.CommandLine.Option;

/** The Simulator on the command line, for one kind of model. */
final class SimulateCommand extends AnalysisCommand {
    private final ModelKind<?, ?> kind;

    @Option(names = "--model", paramLabel = "FILE", description = "Simulate from the model.json of a fit.")
    private Path model;

    SimulateCommand(ModelKind<?, ?> kind) {
        super(kind.simulation().description(), StudyAnalysis.settings(kind));
        this.kind = kind;
    }

    @Override
    Result analyse(Settings settings, Execution execution) {
        if (model != null && !settings.get(kind.simulation().formulaSetting()).isBlank()) {
            throw new InputException("A fitted model (--model) and a described one are both given.", "Remove one.");
        }
        Optional<List<FittedModel<?>>> fitted = Optional.ofNullable(model).map(AnalysisCommand::readModels);
        if (settings.get(StudySettings.STUDY)) {
            return new StudyAnalysis(kind, settings).run(fitted, execution);
        }
        for (Setting<?> setting : StudySettings.ALL) {
            if (settings.isEntered(setting)) {
                throw new InputException(setting.option() + " only applies to a study.", "Add --study.");
            }
        }
        return new SimulateAnalysis(kind, settings.only(SimulateAnalysis.settings(kind))).run(fitted, execution);
    }
}
