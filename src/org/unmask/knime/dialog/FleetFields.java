package org.unmask.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** How to read the fleet of a forecast: today's units, and those still to be shipped. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Columns.class)
public final class FleetFields extends UnitFields {
    @Widget(title = "Ship period column", description = """
            For units that are still to be shipped: the period at whose start they enter service.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String shipPeriodColumn = AUTOMATIC;
}
