package org.unmask.knime;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.execution.Execution;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.WordList;
import org.unmask.table.Column;
import org.unmask.task.Result;
import org.unmask.task.warranty.AgeUnit;
import org.unmask.task.warranty.NevadaAnalysis;
import org.unmask.task.warranty.WarrantyAnalysis;
import org.unmask.task.warranty.WarrantySettings;

/** The dialog of Warranty Data. */
@LoadDefaultsForAbsentFields
final class WarrantyDataParameters extends WarrantyInputParameters {
    @Effect(predicate = IsNevada.class, type = Effect.EffectType.HIDE)
    ClaimFields claims = new ClaimFields();

    @Widget(title = "Unit of age", description = """
            That of the ages in the output. <i>Meter</i> takes the claims' readings; the usage of units without a
            reading is then estimated, and the report says how.""")
    @Layout(Sections.Observation.class)
    @ChoicesProvider(AgeUnits.class)
    String ageUnit = WarrantySettings.AGE_UNIT.defaultText();

    @Widget(title = "A return failed", description = """
            At some time in its period, which is all that the chart says; or at exactly the period's end, as many other
            tools take it. That finds steeper wear-out, and tends to forecast more.""", advanced = true)
    @Layout(Sections.Data.class)
    @Effect(predicate = IsNevada.class, type = Effect.EffectType.SHOW)
    @ChoicesProvider(ReturnReadings.class)
    String returnAges = WarrantySettings.RETURN_AGES.defaultText();

    @Widget(title = "Usage per year", description = """
            The fleet's mean usage in the meter's unit, if you know it. By default, that of the
            units with readings.""", advanced = true)
    @Layout(Sections.Observation.class)
    Optional<Double> usagePerYear = Optional.empty();

    @Override
    public Plan plan(InputSpecs inputs) {
        checkPorts(inputs);
        List<Column> first = inputs.columns(UNITS);
        if (isNevada()) {
            NevadaAnalysis analysis = nevadaAnalysis();
            return Plan.of(analysis, analysis.check(first));
        }
        WarrantyAnalysis analysis = claimsAnalysis();
        return Plan.of(
                () -> analysis.outputs(first),
                analysis.checkUnits(first),
                analysis.checkClaims(first, inputs.columns(CLAIMS)));
    }

    @Override
    public Result run(Inputs inputs, Execution execution) {
        return isNevada()
                ? nevadaAnalysis().run(inputs.table(UNITS), execution)
                : claimsAnalysis().run(inputs.table(UNITS), inputs.table(CLAIMS), execution);
    }

    private NevadaAnalysis nevadaAnalysis() {
        return new NevadaAnalysis(DialogFields.read(NevadaAnalysis.SETTINGS, this, nevada));
    }

    private WarrantyAnalysis claimsAnalysis() {
        return new WarrantyAnalysis(DialogFields.read(WarrantyAnalysis.SETTINGS, this, columns, claims));
    }

    private static final class ReturnReadings extends WordList {
        ReturnReadings() {
            super(WarrantySettings.ReturnAges.class, reading -> switch (reading) {
                case INTERVAL -> "Within its period";
                case EXACT -> "At its period's end";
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
    static final class ClaimFields extends ClaimChoiceFields {
        @Widget(title = "A failure in the history is", description = """
                <i>Visits</i>: a day on which the unit had claims. <i>Parts</i>: each part that was replaced, so that
                quantities count. <i>Auto</i> counts parts if parts are chosen above or the claims name only one, and
                otherwise visits.""", advanced = true)
        @ChoicesProvider(Countings.class)
        String count = WarrantySettings.COUNTING.defaultText();

        private static final class Countings extends WordList {
            Countings() {
                super(WarrantySettings.Counting.class);
            }
        }
    }
}
