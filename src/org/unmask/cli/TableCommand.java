package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.unmask.execution.Execution;
import org.unmask.kind.ModelKind;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.task.select.SelectorAnalysis;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** A command that analyses one CSV file: the fit of a kind of model, or the selection among its candidates. */
final class TableCommand extends AnalysisCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The table, as CSV.")
    private Path file;

    @Mixin
    private CsvOptions csv = new CsvOptions();

    private final Function<Settings, TableAnalysis> analysis;

    private TableCommand(List<Setting<?>> offered, Function<Settings, TableAnalysis> analysis) {
        super(offered);
        this.analysis = analysis;
    }

    static CommandLine fit(ModelKind<?, ?> kind) {
        return described(
                new TableCommand(FitAnalysis.settings(kind), settings -> new FitAnalysis<>(kind, settings)),
                kind.fitPurpose());
    }

    static CommandLine select() {
        CommandLine select = described(
                CommandSpec.create(), "Rank the models for a table, test them, and check the best against the data.");
        select.getCommandSpec().usageMessage().synopsisSubcommandLabel("KIND");
        for (ModelKind<?, ?> kind : ModelKinds.all()) {
            var command = new TableCommand(
                    SelectorAnalysis.settings(kind), settings -> new SelectorAnalysis<>(kind, settings));
            select.addSubcommand(kind.id(), described(command, kind.selectionPurpose()));
        }
        return select;
    }

    private static CommandLine described(Object command, String purpose) {
        var line = new CommandLine(command);
        line.getCommandSpec().usageMessage().description(purpose);
        return line;
    }

    @Override
    Result analyse(Execution execution) {
        return analysis.apply(settings()).run(csv.open(file), execution);
    }
}
