package org.unmask.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.knime.base.DialogFields;
import org.unmask.model.bathtub.BathtubSettings;

/** What a bathtub fit needs to know whatever its form. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Model.class)
public final class PhaseFields implements DialogFields {
    @Widget(title = "Entry column", description = """
            The system's age when its observation began. Without it, every system was observed from new.""")
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String entryColumn = AUTOMATIC;

    @Widget(title = "Early failures end at a known age", description = """
            The change point <tt>gamma0</tt>. Leave it off to have it estimated.""")
    Optional<Double> gamma0 = Optional.empty();

    @Widget(title = "Wear-out begins at a known age", description = """
            The change point <tt>gamma1</tt>. Leave it off to have it estimated.""")
    Optional<Double> gamma1 = Optional.empty();

    @Widget(title = "Least failures in a phase", description = """
            How many different failure ages a phase must hold if its change point is estimated. This keeps one or two
            chance failures from being taken for a phase.""", advanced = true)
    int minPhaseFailures = BathtubSettings.MIN_PHASE_FAILURES.defaultValue();

    @Widget(title = "Steepest wear-out", description = """
            The largest value that the wear-out shape <tt>beta2</tt> may take.""", advanced = true)
    double maxBeta2 = BathtubSettings.MAX_BETA2.defaultValue();
}
