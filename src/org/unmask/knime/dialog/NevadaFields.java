package org.unmask.knime.dialog;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.unmask.knime.base.DialogFields;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.task.warranty.NevadaAnalysis;
import org.unmask.task.warranty.WarrantyRoles;
import org.unmask.task.warranty.WarrantySettings;

/** How to read a Nevada chart. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Columns.class)
public final class NevadaFields implements DialogFields {
    @TextMessage(Found.class)
    Void found;

    @Widget(
            title = "Month column",
            description = "The period of shipment. Unless a column is named so, the first of periods.")
    @ChoicesProvider(ColumnList.OptionalDates.class)
    String monthColumn = AUTOMATIC;

    @Widget(title = "Shipped column", description = """
            How many units were shipped in that period. The columns that are named after periods
            hold the returns.""")
    @ChoicesProvider(ColumnList.Numbers.class)
    String shippedColumn = AUTOMATIC;

    @Widget(title = "Shipped at", description = """
            When in its period a shipment entered service. <i>Auto</i> takes the middle if there are returns in the
            period of shipment, and otherwise the end.""")
    @Layout(Sections.Data.class)
    @ChoicesProvider(ShipmentTimes.class)
    String shippedAt = WarrantySettings.SHIPPED_AT.defaultText();

    @Widget(title = "Periods", description = """
            What a row and a column stand for. <i>Auto</i> tells by the labels, such as 2025-W12 or 2025-Q1, or by the
            time between their dates.""", advanced = true)
    @Layout(Sections.Data.class)
    @ChoicesProvider(Periods.class)
    String chartPeriod = WarrantySettings.CHART_PERIOD.defaultText();

    private static final class Found extends AutomaticColumns {
        Found() {
            super(0, WarrantyRoles.NEVADA);
        }

        @Override
        Fields find(List<Column> columns, NodeParametersInput input) {
            return new NevadaAnalysis(Settings.DEFAULTS).check(columns);
        }
    }

    private static final class Periods extends WordList {
        Periods() {
            super(WarrantySettings.CHART_PERIODS, WarrantySettings::word, WarrantySettings::word);
        }
    }

    private static final class ShipmentTimes extends WordList {
        ShipmentTimes() {
            super(WarrantySettings.ShippedAt.class);
        }
    }
}
