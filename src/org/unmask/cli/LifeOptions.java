package org.unmask.cli;

import java.util.List;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.NameList;
import org.unmask.table.Role;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for {@link LifeSettings}. */
final class LifeOptions {
    @Option(
            names = "--components",
            paramLabel = "NAMES",
            description = "Components that the systems hold even if no row names them, as in pump,seal.")
    private String components = "";

    @Option(
            names = "--status-words",
            paramLabel = "WORDS",
            description = "Your own words in the status column, as in returned=failed,ok=survived.")
    private String statusWords = "";

    @Option(
            names = "--candidate-columns",
            paramLabel = "NAMES",
            description = "One true-or-false column for each component, in place of the candidates column.")
    private String candidateColumns = "";

    @Mixin
    private ColumnOptions columns;

    LifeOptions(List<Role> roles) {
        columns = new ColumnOptions(roles);
    }

    LifeSettings settings() {
        return new LifeSettings(
                columns.choices(),
                LifeSettings.parseStatusWords(statusWords),
                NameList.parse(components),
                NameList.parse(candidateColumns));
    }
}
