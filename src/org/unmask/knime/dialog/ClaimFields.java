package org.unmask.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.unmask.knime.base.DialogFields;
import org.unmask.task.warranty.WarrantySettings;

/** Which claims count, and how. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Data.class)
public final class ClaimFields implements DialogFields {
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
