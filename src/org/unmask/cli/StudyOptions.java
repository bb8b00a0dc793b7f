package org.unmask.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.setting.Require;
import org.unmask.task.study.Factor;
import org.unmask.task.study.StudySettings;
import org.unmask.task.study.StudySettings.Fitting;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options for {@link StudySettings}. */
final class StudyOptions {
    @Spec
    private CommandSpec own;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--study",
            description = "Simulate and fit many data sets, and report how good the estimates are. "
                    + "The options from --vary to --thinning belong to it.")
    private boolean wanted;

    @Option(
            names = "--vary",
            paramLabel = "NAME=LIST",
            description = "Values of an option or a parameter, as in systems=50,100,200 or pump.shape=1,2; "
                    + "repeat it for a grid.")
    private List<String> factors = new ArrayList<>();

    @Option(
            names = "--data-sets",
            paramLabel = "N",
            description = "Data sets in each scenario (default: ${DEFAULT-VALUE}).")
    private int dataSets = StudySettings.DEFAULTS.dataSets();

    @Option(
            names = "--interval",
            paramLabel = "LIST",
            description = "The methods to compare, as in wald,profile,bca (default: that of the fit).")
    private String intervals = "";

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Resamples of each bootstrap (default: ${DEFAULT-VALUE}).")
    private int replicates = Fitting.DEFAULTS.replicates();

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "Level of the limits (default: ${DEFAULT-VALUE}).")
    private double confidence = StudySettings.DEFAULTS.confidence();

    @Option(
            names = "--quantities",
            paramLabel = "LIST",
            description = "What to study, as in shape,b10 (default: all that the fit reports).")
    private String quantities = "";

    @Option(names = "--at", paramLabel = "AGES", description = "Study reliability at these ages too, as in 365,730.")
    private String ages = "";

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "For srp and masked: the family to fit (default: the true one).")
    private String family;

    @Option(names = "--known-change-points", description = "For bathtub: tell the fit the true change points.")
    private boolean knownChangePoints;

    @Mixin
    private BayesOptions bayes = new BayesOptions();

    /** Refuses an option of a study without one, since it would be ignored. */
    boolean isWanted() {
        for (OptionSpec option : own.options()) {
            if (!wanted && command.commandLine().getParseResult().hasMatchedOption(option.longestName())) {
                throw new InputException(option.longestName() + " only applies to a study.", "Add --study.");
            }
        }
        return wanted;
    }

    StudySettings settings() {
        var fitting = new Fitting(
                Fitting.parseIntervals(intervals),
                replicates,
                bayes.settings(),
                Optional.ofNullable(family)
                        .map(name ->
                                Require.oneOf(Families.all(), Family::id, name, "the distribution (--distribution)")),
                knownChangePoints);
        return new StudySettings(
                Factor.parseAll(String.join("\n", factors)),
                dataSets,
                fitting,
                confidence,
                StudySettings.parseNames(quantities),
                FitSettings.parseAges(ages));
    }
}
