package org.unmask.knime;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.kind.fit.FitSettings;
import org.unmask.knime.base.TableParameters;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.FitFields;
import org.unmask.knime.dialog.LifeFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.StructureFields;
import org.unmask.model.ModelKinds;
import org.unmask.task.TableAnalysis;

@LoadDefaultsForAbsentFields
final class EquivalentFailureEmParameters extends CommonParameters implements TableParameters {
    LifeFields life = new LifeFields();

    StructureFields equivalent = new StructureFields();

    @Widget(title = "Interval method", description = FitFields.LikelihoodIntervals.HELP)
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(FitFields.LikelihoodIntervals.class)
    String interval = FitSettings.INTERVAL.defaultText();

    FitFields fit = new FitFields();

    @Override
    public TableAnalysis analysis() {
        return fit(ModelKinds.EQUIVALENT, this, life, equivalent, fit);
    }
}
