package org.unmask.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.knime.base.DialogFields;
import org.unmask.model.equivalent.EquivalentSettings;

/** How the systems of an equivalent-failure fit are built. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Model.class)
public final class StructureFields implements DialogFields {
    @Widget(title = "Components column", description = """
            The components that the system holds, written like the candidates. Without it, all of them.""")
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalNames.class)
    String componentsColumn = AUTOMATIC;

    @Widget(title = "Structure column", description = """
            <tt>series</tt> if the system needs all its components, <tt>parallel</tt> if one is enough, or for instance
            <tt>2-of-3</tt> if it needs two of its three.""")
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalName.class)
    String structureColumn = AUTOMATIC;

    @Widget(title = "Known working column", description = """
            The components that were seen to work at the row's age, or when the system failed.""", advanced = true)
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalNames.class)
    String knownWorkingColumn = AUTOMATIC;

    @Widget(title = "Known failed column", description = """
            The components that were seen to have failed by then. Add the age if it is known, as in
            <tt>pump@120</tt>.""", advanced = true)
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalNames.class)
    String knownFailedColumn = AUTOMATIC;

    @Widget(title = "Structure", description = """
            That of a system whose row gives none: <tt>series</tt>, <tt>parallel</tt> or like <tt>2-of-3</tt>. If
            the rows differ, it is also that of the whole system in the results.""")
    String structure = EquivalentSettings.STRUCTURE.defaultText();

    @Widget(title = "Shared rates", description = """
            Components that are the same part, and so have one failure rate, as in <tt>1|2=pump, 3|4=valve</tt>.""")
    String sharedRates = "";
}
