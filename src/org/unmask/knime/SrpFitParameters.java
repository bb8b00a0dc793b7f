package org.unmask.knime;

import java.util.Map;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.analysis.TableAnalysis;
import org.unmask.analysis.history.HistoryColumns;
import org.unmask.analysis.srp.SrpAnalysis;
import org.unmask.analysis.srp.SrpSettings;
import org.unmask.analysis.table.Require;
import org.unmask.core.srp.Evaluation;
import org.unmask.knime.base.TableParameters;
import org.unmask.knime.dialog.BayesFields;
import org.unmask.knime.dialog.ColumnList;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.Families;
import org.unmask.knime.dialog.FitFields;
import org.unmask.knime.dialog.HistoryFields;
import org.unmask.knime.dialog.Optionals;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.WordList;

/** The dialog of SRP Fit. */
@LoadDefaultsForAbsentFields
final class SrpFitParameters extends CommonParameters implements TableParameters {
    private static final SrpSettings DEFAULTS = SrpSettings.DEFAULTS;

    HistoryFields history = new HistoryFields();

    @Widget(
            title = "Sockets column",
            description = "How many of the parts the system holds, if that differs between systems.")
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String socketsColumn = ColumnList.AUTOMATIC;

    @Widget(title = "Number of sockets", description = """
            How many of the parts one system holds, such as 16 for the cylinders of an engine. It is needed unless a
            sockets column gives it for every system.""")
    @Layout(Sections.Model.class)
    Optional<Integer> sockets = Optionals.boxed(DEFAULTS.sockets());

    @Widget(title = "Distribution", description = "The form of the part's life. " + Families.HELP)
    @Layout(Sections.Model.class)
    @ChoicesProvider(Families.class)
    String distribution = DEFAULTS.family().id();

    BayesFields bayes = new BayesFields();

    @Widget(title = "Interval method", description = FitFields.LikelihoodIntervals.HELP)
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(FitFields.LikelihoodIntervals.class)
    @Effect(predicate = BayesFields.IsBayes.class, type = Effect.EffectType.HIDE)
    String interval = Require.id(DEFAULTS.fit().interval());

    FitFields fit = new FitFields();

    @Widget(title = "Likelihood", description = """
            <i>Exact</i> adds up every way of assigning a system's failures to its sockets. <i>Sampled</i> draws such
            assignments at random, which copes with any number of failures; the summary gives its Monte Carlo error.
            <i>Auto</i> is exact for each system where that is affordable.""", advanced = true)
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(Evaluations.class)
    String likelihood = Require.id(DEFAULTS.likelihood());

    @Widget(
            title = "Failures in a socket",
            description = "For how many failures in one socket the renewals table gives the expected age.",
            advanced = true)
    @Layout(Sections.Output.class)
    int renewals = DEFAULTS.renewals();

    @Override
    public TableAnalysis analysis() {
        return new SrpAnalysis(new SrpSettings(
                history.toSettings(Map.of(HistoryColumns.SOCKETS, socketsColumn)),
                Optionals.whole(sockets),
                Families.parse(distribution),
                Require.oneOf(Evaluation.class, likelihood, "the likelihood (--likelihood)"),
                renewals,
                fit.toSettings(interval),
                bayes.toSettings()));
    }

    private static final class Evaluations extends WordList {
        Evaluations() {
            super(Evaluation.class);
        }
    }
}
