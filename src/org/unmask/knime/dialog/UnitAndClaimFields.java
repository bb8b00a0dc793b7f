package org.unmask.knime.dialog;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.base.KnimeTable;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.task.warranty.WarrantyReader;
import org.unmask.task.warranty.WarrantyRoles;
import org.unmask.task.warranty.WarrantySettings;

/** The columns of a table of units, at the first input, and of a table of claims, at the second. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Columns.class)
public final class UnitAndClaimFields implements DialogFields {
    @TextMessage(UnitsFound.class)
    Void unitsFound;

    @Widget(title = "Units: id column", description = "The unit's id, such as its serial number, as text or a number.")
    @ChoicesProvider(ColumnList.Name.class)
    String systemColumn = AUTOMATIC;

    @Widget(title = "Units: in-service column", description = """
            The date on which the unit entered service: a date, a date and time, or date text.""")
    @ChoicesProvider(ColumnList.Dates.class)
    String inServiceColumn = AUTOMATIC;

    @Widget(title = "Units: retired column", description = "The date on which the unit left service, if it has.")
    @ChoicesProvider(ColumnList.OptionalDates.class)
    String retiredColumn = AUTOMATIC;

    @Widget(title = "Units: produced column", description = "The date on which the unit was produced.")
    @ChoicesProvider(ColumnList.OptionalDates.class)
    String producedColumn = AUTOMATIC;

    @Widget(title = "Units: count column", description = """
            If a row is a lot: how many units it holds. A claim then names the lot.""")
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String countColumn = AUTOMATIC;

    @TextMessage(ClaimsFound.class)
    Void claimsFound;

    @Widget(title = "Claims: unit column", description = "The id of the unit that the claim is for.")
    @ChoicesProvider(ColumnList.SecondName.class)
    String claimSystemColumn = AUTOMATIC;

    @Widget(title = "Claims: date column", description = "The date of the failure.")
    @ChoicesProvider(ColumnList.SecondDates.class)
    String dateColumn = AUTOMATIC;

    @Widget(title = "Claims: part column", description = """
            The part that was replaced. The parts of one visit become the suspects in the life table.""")
    @ChoicesProvider(ColumnList.SecondOptionalName.class)
    String partColumn = AUTOMATIC;

    @Widget(title = "Claims: quantity column", description = "How many of the part were replaced. Without it, one.")
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String quantityColumn = AUTOMATIC;

    @Widget(title = "Claims: meter column", description = """
            The odometer or hour meter at the failure, for ages or a warranty limit by usage.""")
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String meterColumn = AUTOMATIC;

    @Widget(title = "Claims: reported column", description = "The date on which the claim reached the database.")
    @ChoicesProvider(ColumnList.SecondOptionalDates.class)
    String reportedColumn = AUTOMATIC;

    @Widget(
            title = "Claims: cost column",
            description = "What the claim cost. Only Claims Forecast uses it.",
            advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String costColumn = AUTOMATIC;

    private static final class UnitsFound extends AutomaticColumns {
        UnitsFound() {
            super(0, WarrantyRoles.UNITS);
        }
    }

    private static final class ClaimsFound extends AutomaticColumns {
        ClaimsFound() {
            super(1, WarrantyRoles.CLAIMS);
        }

        /** The claims' id is looked for under the name of the units' id, whatever the as-of date. */
        @Override
        Fields find(List<Column> claims, NodeParametersInput input) {
            var reader = new WarrantyReader(
                    WarrantyReader.Purpose.CLAIMS, Settings.DEFAULTS.with(WarrantySettings.AS_OF, "today"));
            return input.getInTableSpec(0)
                    .map(units -> reader.checkClaims(KnimeTable.columnsOf(units), claims))
                    .orElseGet(() -> super.find(claims, input));
        }
    }
}
