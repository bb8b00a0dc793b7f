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
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.CovariateFields;
import org.unmask.knime.dialog.FitFields;
import org.unmask.knime.dialog.LifeFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.StructureFields;
import org.unmask.model.ModelKinds;
import org.unmask.model.equivalent.EquivalentSettings;
import org.unmask.task.TableAnalysis;

@LoadDefaultsForAbsentFields
final class EquivalentFailureEmParameters extends CommonParameters implements TableParameters {
    LifeFields life = new LifeFields();

    StructureFields equivalent = new StructureFields();

    CovariateFields covariate = new CovariateFields();

    @Widget(title = "Interval method", description = AllIntervals.HELP)
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(AllIntervals.class)
    @ValueReference(AllIntervals.Chosen.class)
    String interval = FitSettings.INTERVAL.defaultText();

    @Widget(title = "Replicates", description = AllIntervals.REPLICATES_HELP)
    @Layout(Sections.Estimation.class)
    @Effect(predicate = AllIntervals.IsBootstrap.class, type = Effect.EffectType.SHOW)
    int replicates = FitSettings.REPLICATES.defaultValue();

    FitFields fit = new FitFields();

    @Widget(title = "Most rows to list", description = """
            The table of each system's equivalents stays empty for a group with more rows.""", advanced = true)
    @Layout(Sections.Output.class)
    int mostListed = EquivalentSettings.MOST_LISTED.defaultValue();

    @Override
    public TableAnalysis analysis() {
        return fit(ModelKinds.EQUIVALENT, this, life, equivalent, covariate, fit);
    }
}
