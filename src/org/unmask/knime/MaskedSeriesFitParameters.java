package org.unmask.knime;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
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
import org.unmask.knime.dialog.LifeFields;
import org.unmask.knime.dialog.MaskingModels;
import org.unmask.knime.dialog.SamplingFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.model.masked.Distributions;
import org.unmask.model.masked.SeriesOptions;
import org.unmask.task.TableAnalysis;

@LoadDefaultsForAbsentFields
final class MaskedSeriesFitParameters extends CommonParameters implements TableParameters {
    LifeFields life = new LifeFields();

    @Widget(title = "Distribution", description = "The form of each component's life. " + FamilyChoices.HELP)
    @Layout(Sections.Model.class)
    @ChoicesProvider(FamilyChoices.class)
    String distribution = FamilySettings.DISTRIBUTION.defaultText();

    @Widget(title = "Other distributions", description = "For the components whose life has another form.")
    @Layout(Sections.Model.class)
    @ArrayWidget(addButtonText = "Add component", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    ComponentDistribution[] componentDistributions = {};

    @Widget(title = "Common shape", description = """
            Gives all Weibull components one shape, which steadies the fit when failures are few or heavily masked.
            The node then also tests whether the data allow it.""")
    @Layout(Sections.Model.class)
    boolean commonShape = Distributions.COMMON_SHAPE.defaultValue();

    @Widget(title = "Masking", description = MaskingModels.HELP)
    @Layout(Sections.Model.class)
    @ChoicesProvider(MaskingModels.class)
    String maskingModel = SeriesOptions.MASKING.defaultText();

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

    @Override
    public TableAnalysis analysis() {
        return fit(ModelKinds.MASKED, this, life, covariate, bayes, fit);
    }

    @Override
    public Map<String, String> entries() {
        Map<String, String> entries = super.entries();
        Stream<String> lines = Stream.of(componentDistributions).map(row -> row.component + "=" + row.distribution);
        entries.put(Distributions.BY_COMPONENT.key(), lines.collect(Collectors.joining("\n")));
        return entries;
    }

    /** One component's own distribution. */
    static final class ComponentDistribution implements NodeParameters {
        @Widget(title = "Component", description = "Its name in the table.")
        String component = "";

        @Widget(title = "Distribution", description = "The form of its life.")
        @ChoicesProvider(FamilyChoices.class)
        String distribution = FamilySettings.DISTRIBUTION.defaultText();
    }
}
