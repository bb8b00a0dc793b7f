package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.task.study.StudyAnalysis;
import org.unmask.task.study.StudySettings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The Simulator on the command line, with a subcommand for each kind of model. */
@Command(
        name = "simulate",
        description = "Generate data from a known model, or study how much data a fit needs.",
        synopsisSubcommandLabel = "KIND")
final class SimulateCommand {
    static CommandLine command() {
        return new CommandLine(new SimulateCommand());
    }

    @Spec
    private void addKinds(CommandSpec command) {
        for (ModelKind<?, ?> kind : ModelKinds.all()) {
            var subcommand = new CommandLine(new SimulateKind(kind));
            subcommand
                    .getCommandSpec()
                    .usageMessage()
                    .description(kind.simulation().description());
            command.addSubcommand(kind.id(), subcommand);
        }
    }

    private static final class SimulateKind extends AnalysisCommand {
        private final ModelKind<?, ?> kind;

        @Option(names = "--model", paramLabel = "FILE", description = "Simulate from the model.json of a fit.")
        private Path model;

        SimulateKind(ModelKind<?, ?> kind) {
            super(StudyAnalysis.settings(kind));
            this.kind = kind;
        }

        @Override
        Result analyse(Execution execution) {
            Settings settings = settings();
            if (model != null
                    && !settings.get(kind.simulation().formulaSetting()).isBlank()) {
                throw new InputException("A fitted model (--model) and a described one are both given.", "Remove one.");
            }
            Optional<List<FittedModel<?>>> fitted = Optional.ofNullable(model).map(ModelFile::read);
            if (settings.get(StudySettings.STUDY)) {
                return new StudyAnalysis(kind, settings).run(fitted, execution);
            }
            for (Setting<?> setting : StudySettings.ALL) {
                if (settings.isEntered(setting)) {
                    throw new InputException(setting.option() + " only applies to a study.", "Add --study.");
                }
            }
            Settings withoutStudy = Settings.read(
                    SimulateAnalysis.settings(kind),
                    setting -> Optional.ofNullable(settings.texts().get(setting)));
            return new SimulateAnalysis(kind, withoutStudy).run(fitted, execution);
        }
    }
}
