package org.unmask.knime;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.kind.fit.FitSettings;
import org.unmask.knime.base.TableParameters;
import org.unmask.knime.dialog.AllIntervals;
import org.unmask.knime.dialog.BayesFields;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.CovariateFields;
import org.unmask.knime.dialog.FamilyChoices;
import org.unmask.knime.dialog.FitFields;
import org.unmask.knime.dialog.HistoryFields;
import org.unmask.knime.dialog.SamplingFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.SocketFields;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.model.srp.SrpKind;
import org.unmask.task.TableAnalysis;

@LoadDefaultsForAbsentFields
final class SrpFitParameters extends CommonParameters implements TableParameters {
    HistoryFields history = new HistoryFields();

    SocketFields srp = new SocketFields();

    @Widget(title = "Distribution", description = "The form of the part's life. " + FamilyChoices.HELP)
    @Layout(Sections.Model.class)
    @ChoicesProvider(FamilyChoices.class)
    String distribution = FamilySettings.DISTRIBUTION.defaultText();

    CovariateFields covariate = new CovariateFields();

    BayesFields bayes = new BayesFields();

    @Widget(title = "Interval method", description = AllIntervals.HELP)
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(AllIntervals.class)
    @ValueReference(AllIntervals.Chosen.class)
    @Effect(predicate = SamplingFields.IsBayes.class, type = Effect.EffectType.HIDE)
    String interval = FitSettings.INTERVAL.defaultText();

    @Widget(title = "Replicates", description = AllIntervals.REPLICATES_HELP)
    @Layout(Sections.Estimation.class)
    @Effect(predicate = AllIntervals.IsBootstrapAndNotBayes.class, type = Effect.EffectType.SHOW)
    int replicates = FitSettings.REPLICATES.defaultValue();

    FitFields fit = new FitFields();

    @Widget(title = "Failures in a socket", description = """
            For how many failures in one socket the renewals table gives the expected age.""", advanced = true)
    @Layout(Sections.Output.class)
    int renewals = SrpKind.RENEWALS.defaultValue();

    @Override
    public TableAnalysis analysis() {
        return fit(ModelKinds.SRP, this, history, srp, covariate, bayes, fit);
    }
}
