package org.unmask.cli;

import java.nio.file.Path;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.cli.csv.CsvTable;
import org.unmask.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin with the options of {@link CsvFormat}, which apply to every file that a command reads. */
final class CsvOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Spec
    private void addOptions(CommandSpec mixin) {
        SettingOptions.add(CsvFormat.SETTINGS, mixin);
    }

    Table open(Path file) {
        return CsvTable.open(
                file,
                CsvFormat.of(SettingOptions.read(CsvFormat.SETTINGS, command)),
                note -> command.commandLine().getErr().println("Note: " + SettingOptions.worded(note)));
    }
}
