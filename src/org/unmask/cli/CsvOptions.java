package org.unmask.cli;

import java.nio.file.Path;
import org.unmask.cli.csv.CsvFormat;
import org.unmask.cli.csv.CsvTable;
import org.unmask.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options for {@link CsvFormat}, which apply to every file that a command reads. */
final class CsvOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251 (default: detected).")
    private String encoding;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "Between cells, or tab (default: detected).")
    private String delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma (default: detected).")
    private String decimalMark;

    @Option(names = "--header-line", paramLabel = "N", description = "The line of column names (default: detected).")
    private Integer headerLine;

    Table open(Path file) {
        return CsvTable.open(
                file,
                CsvFormat.parse(encoding, delimiter, decimalMark, headerLine),
                note -> command.commandLine().getErr().println("Note: " + SettingOptions.worded(note)));
    }
}
