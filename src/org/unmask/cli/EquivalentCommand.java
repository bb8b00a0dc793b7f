package org.unmask.cli;

import org.unmask.data.life.StructureRoles;
import org.unmask.model.equivalent.EquivalentAnalysis;
import org.unmask.model.equivalent.EquivalentSettings;
import org.unmask.task.TableAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Equivalent-Failure EM on the command line. */
@Command(
        name = "equivalent",
        description = "What is each component's rate, from series and redundant systems? Takes a life table.")
final class EquivalentCommand extends TableCommand {
    private static final EquivalentSettings DEFAULTS = EquivalentSettings.DEFAULTS;

    @Option(
            names = "--structure",
            paramLabel = "KIND",
            description = "series, parallel or like 2-of-3, for rows that give none (default: ${DEFAULT-VALUE}).")
    private String structure = DEFAULTS.structure().toString();

    @Option(
            names = "--shared-rates",
            paramLabel = "SETS",
            description = "Components that have one rate, as in '1|2=pump,3|4=valve'.")
    private String sharedRates = "";

    @Mixin
    private FitOptions fit = new FitOptions(DEFAULTS.fit());

    @Mixin
    private LifeOptions life = new LifeOptions(StructureRoles.ALL);

    @Override
    TableAnalysis analysis() {
        return new EquivalentAnalysis(new EquivalentSettings(
                life.settings(),
                EquivalentSettings.parseStructure(structure),
                EquivalentSettings.parseSharedRates(sharedRates),
                fit.settings()));
    }
}
