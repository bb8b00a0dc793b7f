package org.unmask.knime;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.unmask.execution.Execution;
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
import org.unmask.table.Column;
import org.unmask.task.Result;
import org.unmask.task.warranty.AgeUnit;
import org.unmask.task.warranty.DateOrder;
import org.unmask.task.warranty.NevadaAnalysis;
import org.unmask.task.warranty.WarrantyAnalysis;
import org.unmask.task.warranty.WarrantySettings;

/** The dialog of Warranty Data. The fields of the other kind of input are hidden, and are not read. */
@LoadDefaultsForAbsentFields
final class WarrantyDataParameters extends CommonParameters {
    private static final int UNITS = 0;
    private static final int CLAIMS = 1;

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
            The group of a unit or shipment, such as its model. It is passed on, for the fitting
            nodes to group by.""")
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalName.class)
    String groupColumn = AUTOMATIC;

    @Widget(title = "Order in date text", description = """
            How to read 03/04/2025. <i>Auto</i> takes the only order that fits all dates of the
            column, and otherwise asks.""", advanced = true)
    @Layout(Sections.Data.class)
    @ChoicesProvider(DateOrders.class)
    String dateOrder = WarrantySettings.DATE_ORDER.defaultText();

    @Effect(predicate = IsNevada.class, type = Effect.EffectType.HIDE)
    ClaimFields claims = new ClaimFields();

    @Widget(title = "As-of date", description = """
            The last day for which the claims are complete, such as <tt>2026-06-30</tt>, or <tt>today</tt>. If
            claims reach the database late, choose a day before that delay. A scheduled workflow sets it by a flow
            variable. Only a Nevada chart can do without it.""")
    @Layout(Sections.Observation.class)
    String asOf = WarrantySettings.AS_OF.defaultText();

    @Widget(title = "Unit of age", description = """
            That of the ages in the output. <i>Meter</i> takes the claims' readings; the usage of units without a
            reading is then estimated, and the report says how.""")
    @Layout(Sections.Observation.class)
    @ChoicesProvider(AgeUnits.class)
    String ageUnit = WarrantySettings.AGE_UNIT.defaultText();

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

    @Widget(title = "Usage per year", description = """
            The fleet's mean usage in the meter's unit, if you know it. By default, that of the
            units with readings.""", advanced = true)
    @Layout(Sections.Observation.class)
    Optional<Double> usagePerYear = Optional.empty();

    @Override
    public Plan plan(InputSpecs inputs) {
        List<Column> first = inputs.columns(UNITS);
        if (isNevada()) {
            if (inputs.isConnected(CLAIMS)) {
                throw new InputException(
                        "A Nevada chart holds its own returns.",
                        "Disconnect the claims, or choose units and claims as the input.");
            }
            NevadaAnalysis analysis = nevadaAnalysis();
            return Plan.of(analysis, analysis.check(first));
        }
        if (!inputs.isConnected(CLAIMS)) {
            throw new InputException(
                    "No claims are connected.", "Connect them, or choose a Nevada chart as the input.");
        }
        WarrantyAnalysis analysis = claimsAnalysis();
        return Plan.of(analysis, analysis.checkUnits(first), analysis.checkClaims(first, inputs.columns(CLAIMS)));
    }

    @Override
    public Result run(Inputs inputs, Execution execution) {
        return isNevada()
                ? nevadaAnalysis().run(inputs.table(UNITS), execution)
                : claimsAnalysis().run(inputs.table(UNITS), inputs.table(CLAIMS), execution);
    }

    private boolean isNevada() {
        return Require.oneOf(InputKind.class, kind, "the kind of input") == InputKind.NEVADA_CHART;
    }

    private NevadaAnalysis nevadaAnalysis() {
        return new NevadaAnalysis(DialogFields.read(NevadaAnalysis.SETTINGS, this, nevada));
    }

    private WarrantyAnalysis claimsAnalysis() {
        return new WarrantyAnalysis(DialogFields.read(WarrantyAnalysis.SETTINGS, this, columns, claims));
    }

    private interface ChosenInputKind extends ParameterReference<String> {}

    private static final class IsNevada extends WordIs {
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

    private static final class AgeUnits extends WordList {
        AgeUnits() {
            super(AgeUnit.class);
        }
    }

    /** Which claims count, and how. */
    @LoadDefaultsForAbsentFields
    @Layout(Sections.Data.class)
    static final class ClaimFields implements DialogFields {
        @Widget(title = "Only these parts", description = """
                The parts whose claims are used, one on each line. If empty, all. SRP Fit needs the
                claims of one part.""")
        @TextAreaWidget
        String parts = WarrantySettings.PARTS.defaultText();

        @Widget(title = "A failure in the history is", description = """
                <i>Visits</i>: a day on which the unit had claims. <i>Parts</i>: each part that was replaced, so that
                quantities count. <i>Auto</i> counts parts if parts are chosen above or the claims name only one, and
                otherwise visits.""", advanced = true)
        @ChoicesProvider(Countings.class)
        String count = WarrantySettings.COUNTING.defaultText();

        @Widget(title = "Keep duplicates", description = """
                Takes claims that agree in unit, day, part, quantity and meter as separate replacements. Otherwise all
                but the first are rejected.""", advanced = true)
        boolean keepDuplicates = WarrantySettings.KEEP_DUPLICATES.defaultValue();

        private static final class Countings extends WordList {
            Countings() {
                super(WarrantySettings.Counting.class);
            }
        }
    }
}
