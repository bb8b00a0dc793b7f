package org.unmask.knime;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.dialog.ColumnList;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.NevadaFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.UnitAndClaimFields;
import org.unmask.knime.dialog.WordIs;
import org.unmask.knime.dialog.WordList;
import org.unmask.message.InputException;
import org.unmask.setting.Require;
import org.unmask.task.warranty.DateOrder;
import org.unmask.task.warranty.WarrantySettings;

/**
 * What the dialogs of the nodes that read units and claims, or a Nevada chart, have in common. The fields of the other
 * kind of input are hidden, and are not read.
 */
abstract class WarrantyInputParameters extends CommonParameters {
    static final int UNITS = 0;
    static final int CLAIMS = 1;

    private enum InputKind {
        UNITS_AND_CLAIMS,
        NEVADA_CHART
    }

    @Widget(title = "Input", description = """
            <i>Units and claims</i> are two tables. A <i>Nevada chart</i> is one, at the first input: a row for each
            month's shipment, and a column for each month of returns.""")
    @Layout(Sections.Kind.class)
    @ChoicesProvider(InputKinds.class)
    @ValueReference(ChosenInputKind.class)
    String kind = Require.id(InputKind.UNITS_AND_CLAIMS);

    @Effect(predicate = IsNevada.class, type = Effect.EffectType.HIDE)
    UnitAndClaimFields columns = new UnitAndClaimFields();

    @Effect(predicate = IsNevada.class, type = Effect.EffectType.SHOW)
    NevadaFields nevada = new NevadaFields();

    @Widget(title = "Group column", description = """
            The group of a unit or shipment, such as its model. Results are kept apart by it.""")
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalName.class)
    String groupColumn = AUTOMATIC;

    @Widget(title = "Order in date text", description = """
            How to read 03/04/2025. <i>Auto</i> takes the only order that fits all dates of the
            column, and otherwise asks.""", advanced = true)
    @Layout(Sections.Data.class)
    @ChoicesProvider(DateOrders.class)
    String dateOrder = WarrantySettings.DATE_ORDER.defaultText();

    @Widget(title = "As-of date", description = """
            The day of the export, such as <tt>2026-06-30</tt>, or <tt>today</tt>. Claims Forecast allows for claims
            that reach the database late; for Warranty Data, choose a day before that delay. A scheduled workflow sets
            it by a flow variable. Only a Nevada chart can do without it.""")
    @Layout(Sections.Observation.class)
    String asOf = WarrantySettings.AS_OF.defaultText();

    @Widget(title = "Warranty in months", description = """
            Failures after the warranty are not claimed, so a unit's observation ends with it.""")
    @Layout(Sections.Observation.class)
    Optional<Integer> warrantyMonths = Optional.empty();

    @Widget(title = "Warranty in days", description = """
            The same limit in days. Of several limits, the first that a unit reaches applies.""")
    @Layout(Sections.Observation.class)
    Optional<Integer> warrantyDays = Optional.empty();

    @Widget(title = "Warranty by the meter", description = "The reading at which the warranty ends, such as 100000.")
    @Layout(Sections.Observation.class)
    Optional<Double> warrantyMeter = Optional.empty();

    /** Refuses connections that do not suit the kind of input. */
    final void checkPorts(InputSpecs inputs) {
        if (isNevada() && inputs.isConnected(CLAIMS)) {
            throw new InputException(
                    "A Nevada chart holds its own returns.",
                    "Disconnect the claims, or choose units and claims as the input.");
        }
        if (!isNevada() && !inputs.isConnected(CLAIMS)) {
            throw new InputException(
                    "No claims are connected.", "Connect them, or choose a Nevada chart as the input.");
        }
    }

    final boolean isNevada() {
        return Require.oneOf(InputKind.class, kind, "the kind of input") == InputKind.NEVADA_CHART;
    }

    interface ChosenInputKind extends ParameterReference<String> {}

    static final class IsNevada extends WordIs {
        IsNevada() {
            super(ChosenInputKind.class, InputKind.NEVADA_CHART);
        }
    }

    private static final class InputKinds extends WordList {
        InputKinds() {
            super(InputKind.class);
        }
    }

    private static final class DateOrders extends WordList {
        DateOrders() {
            super(DateOrder.class, order -> switch (order) {
                case AUTO -> "Auto";
                case DMY -> "Day, month, year";
                case MDY -> "Month, day, year";
                case YMD -> "Year, month, day";
            });
        }
    }

    /** Which claims are used. */
    @LoadDefaultsForAbsentFields
    @Layout(Sections.Data.class)
    static class ClaimChoiceFields implements DialogFields {
        @Widget(title = "Only these parts", description = """
                The parts whose claims are used, one on each line. If empty, all. SRP Fit needs the
                claims of one part.""")
        @TextAreaWidget
        String parts = WarrantySettings.PARTS.defaultText();

        @Widget(title = "Keep duplicates", description = """
                Takes claims that agree in unit, day, part, quantity and meter as separate replacements. Otherwise all
                but the first are rejected.""", advanced = true)
        boolean keepDuplicates = WarrantySettings.KEEP_DUPLICATES.defaultValue();
    }
}
