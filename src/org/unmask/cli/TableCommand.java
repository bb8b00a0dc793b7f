package org.unmask.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.execution.Execution;
import org.unmask.kind.ModelKind;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.task.select.SelectorAnalysis;
import picocli.CommandLine.Parameters;

/** A command that analyses one table: the fit of a kind of model, or the selection among its candidates. */
final class TableCommand extends AnalysisCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The table, as CSV or .xlsx.")
    private Path file;

    private final Function<Settings, TableAnalysis> analysis;

    private TableCommand(String purpose, List<Setting<?>> offered, Function<Settings, TableAnalysis> analysis) {
        super(purpose, Setting.join(offered, CsvFormat.SETTINGS));
        this.analysis = analysis;
    }

    static TableCommand fit(ModelKind<?, ?> kind) {
        return new TableCommand(
                kind.fitOffer().purpose(), FitAnalysis.settings(kind), given -> new FitAnalysis<>(kind, given));
    }

    static TableCommand select(ModelKind<?, ?> kind) {
        return new TableCommand(
                kind.selectionOffer().purpose(),
                SelectorAnalysis.settings(kind),
                given -> new SelectorAnalysis<>(kind, given));
    }

    @Override
    Result analyse(Settings settings, Execution execution) {
        return analysis.apply(settings).run(open(file, settings), execution);
    }
}
