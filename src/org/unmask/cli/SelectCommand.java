package org.unmask.cli;

import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.StructureRoles;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.message.InputException;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.model.equivalent.EquivalentSettings;
import org.unmask.model.masked.MaskedSettings;
import org.unmask.model.srp.SrpSettings;
import org.unmask.setting.Require;
import org.unmask.task.Choice;
import org.unmask.task.TableAnalysis;
import org.unmask.task.select.Candidates;
import org.unmask.task.select.SelectorAnalysis;
import org.unmask.task.select.SelectorSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Model Selector on the command line, with a subcommand for each kind of model. */
@Command(
        name = "select",
        description = "Rank the models for a table, test them, and check the best against the data.",
        synopsisSubcommandLabel = "KIND",
        subcommands = {
            SelectCommand.Srp.class,
            SelectCommand.Masked.class,
            SelectCommand.Equivalent.class,
            SelectCommand.Bathtub.class
        })
final class SelectCommand {
    /** The options of every kind. */
    abstract static class Kind extends TableCommand {
        @Option(
                names = "--criterion",
                paramLabel = "NAME",
                description = "aic (the default), aicc, bic, hqic or caic; for srp and masked also lpml, which makes "
                        + "the fits Bayesian.")
        private String criterion;

        @Option(
                names = "--replicates",
                paramLabel = "N",
                description = "The most data sets that a test simulates, or 0 for none (default: ${DEFAULT-VALUE}).")
        private int replicates = SelectorSettings.DEFAULTS.replicates();

        abstract Candidates candidates();

        RankingCriterion usualCriterion() {
            return SelectorSettings.DEFAULTS.criterion();
        }

        final RankingCriterion criterion() {
            return criterion == null ? usualCriterion() : Choice.CRITERION.parse(criterion);
        }

        @Override
        final TableAnalysis analysis() {
            return new SelectorAnalysis(new SelectorSettings(candidates(), criterion(), replicates));
        }
    }

    /** The options of the kinds whose candidates are lifetime families. */
    abstract static class Families extends Kind {
        @Option(
                names = "--distributions",
                paramLabel = "NAMES",
                description = "The families to try, as in weibull,lognormal (default: all six).")
        String families = "";

        @Mixin
        private BayesOptions bayes = new BayesOptions();

        @Override
        final RankingCriterion usualCriterion() {
            return bayes.isBayes() ? RankingCriterion.LPML : super.usualCriterion();
        }

        final BayesSettings bayes() {
            if (bayes.isBayes() && criterion() != RankingCriterion.LPML) {
                throw new InputException(
                        "Bayesian fits (--method) are ranked by lpml, not by " + Require.id(criterion()) + ".",
                        "Leave out the criterion (--criterion) or the method.");
            }
            return bayes.settings(criterion() == RankingCriterion.LPML);
        }
    }

    @Command(name = "srp", description = "Lifetime families for parts in sockets. Takes a history table.")
    static final class Srp extends Families {
        private static final SrpSettings DEFAULTS = SrpSettings.DEFAULTS;

        @Mixin
        private SocketOptions sockets = new SocketOptions();

        @Mixin
        private FitOptions fit = new FitOptions(DEFAULTS.fit());

        @Mixin
        private HistoryOptions history = new HistoryOptions();

        @Override
        Candidates candidates() {
            var base = new SrpSettings(
                    history.settings(),
                    sockets.number(),
                    DEFAULTS.family(),
                    sockets.likelihood(),
                    DEFAULTS.renewals(),
                    fit.settings(),
                    bayes());
            return new Candidates.Srp(base, Candidates.parseFamilies(families));
        }
    }

    @Command(name = "masked", description = "Lifetime families for components in series. Takes a life table.")
    static final class Masked extends Families {
        @Option(names = "--no-common-shape", description = "Do not try Weibull components of one shape.")
        private boolean noCommonShape = !Candidates.Masked.DEFAULTS.commonShape();

        @Option(names = "--no-per-component", description = "Do not search for each component's own family.")
        private boolean noPerComponent = !Candidates.Masked.DEFAULTS.perComponent();

        @Mixin
        private FitOptions fit = new FitOptions(MaskedSettings.DEFAULTS.fit());

        @Mixin
        private LifeOptions life = new LifeOptions(LifeRoles.ALL);

        @Override
        Candidates candidates() {
            MaskedSettings base = MaskedSettings.DEFAULTS
                    .withLife(life.settings())
                    .withFit(fit.settings())
                    .withBayes(bayes());
            return new Candidates.Masked(base, Candidates.parseFamilies(families), !noCommonShape, !noPerComponent);
        }
    }

    @Command(name = "equivalent", description = "Separate or shared failure rates. Takes a life table.")
    static final class Equivalent extends Kind {
        @Option(
                names = "--structure",
                paramLabel = "KIND",
                description = "series, parallel or like 2-of-3, for rows that give none (default: ${DEFAULT-VALUE}).")
        private String structure = EquivalentSettings.DEFAULTS.structure().toString();

        @Option(
                names = "--shared-rates",
                paramLabel = "SETS",
                description = "Also try these components with one rate, as in '1|2=pump,3|4=valve'.")
        private String sharedRates = "";

        @Mixin
        private FitOptions fit = new FitOptions(EquivalentSettings.DEFAULTS.fit());

        @Mixin
        private LifeOptions life = new LifeOptions(StructureRoles.ALL);

        @Override
        Candidates candidates() {
            return new Candidates.Equivalent(new EquivalentSettings(
                    life.settings(),
                    EquivalentSettings.parseStructure(structure),
                    EquivalentSettings.parseSharedRates(sharedRates),
                    fit.settings()));
        }
    }

    @Command(name = "bathtub", description = "The bathtub, its reductions and the power law. Takes a history table.")
    static final class Bathtub extends Kind {
        private static final BathtubSettings DEFAULTS = BathtubSettings.DEFAULTS;

        @Mixin
        private PhaseOptions phases = new PhaseOptions();

        @Mixin
        private FitOptions fit = new FitOptions(DEFAULTS.fit());

        @Mixin
        private HistoryOptions history = new HistoryOptions();

        @Override
        Candidates candidates() {
            return new Candidates.Bathtub(new BathtubSettings(
                    history.settings(),
                    DEFAULTS.model(),
                    DEFAULTS.method(),
                    phases.changePoints(),
                    phases.guard(DEFAULTS.guard().minPhaseGain()),
                    DEFAULTS.mission(),
                    fit.settings()));
        }
    }
}
