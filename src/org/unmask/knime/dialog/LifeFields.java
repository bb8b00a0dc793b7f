package org.unmask.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.unmask.data.life.LifeRoles;
import org.unmask.knime.base.DialogFields;

/** How to read a life table. A node adds the columns that only its model knows. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Columns.class)
public final class LifeFields implements DialogFields {
    @TextMessage(Found.class)
    Void found;

    @Widget(title = "Time column", description = """
            The system's age when it failed, was found dead or was last seen working, in any unit: days, hours,
            kilometres or cycles. All results are in that unit.""")
    @ChoicesProvider(ColumnList.Numbers.class)
    String timeColumn = AUTOMATIC;

    @Widget(title = "Status column", description = """
            <tt>failed</tt> at that age, <tt>survived</tt> up to it, or <tt>failed-before</tt> it. Also 1, 0 and 2,
            true and false, F and S, <tt>censored</tt> and <tt>suspended</tt>. Without this column, all failed.""")
    @ChoicesProvider(ColumnList.OptionalName.class)
    String statusColumn = AUTOMATIC;

    @Widget(title = "Candidates column", description = """
            The components that may have caused the failure: text such as <tt>pump|seal</tt>, or a list or set. One
            name is a known cause, and an empty cell stands for any component.""")
    @ChoicesProvider(ColumnList.OptionalNames.class)
    String candidatesColumn = AUTOMATIC;

    @Widget(title = "Cause column", description = """
            The true cause among the candidates, for the failures that were later torn down. It is empty for the
            rest.""")
    @ChoicesProvider(ColumnList.OptionalName.class)
    String causeColumn = AUTOMATIC;

    @Widget(title = "Count column", description = "How many systems the row stands for. Without it, one.")
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String countColumn = AUTOMATIC;

    @Widget(title = "Survivors column", description = """
            For a table that has no status, but counts the failures and the survivors of each age: the number of
            survivors. The count column then holds the number of failures.""", advanced = true)
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String survivorsColumn = AUTOMATIC;

    @Widget(title = "Entry column", description = """
            The age at which observation began, for systems that would be missing from the table had they failed
            earlier.""")
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String entryColumn = AUTOMATIC;

    @Widget(title = "Last OK column", description = """
            For a system that was found dead, the age at which it was last seen working.""")
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String lastOkColumn = AUTOMATIC;

    @Widget(title = "System column", description = """
            The system's id, which labels its failure in the output. Without it, the row's number does.""")
    @ChoicesProvider(ColumnList.OptionalName.class)
    String systemColumn = AUTOMATIC;

    @Widget(title = "Group column", description = ColumnList.GROUP_HELP)
    @ChoicesProvider(ColumnList.Groups.class)
    String groupColumn = NO_COLUMN;

    @Widget(title = "Candidate columns", description = """
            In place of a candidates column: the names of true-or-false columns, one for each component, separated by
            commas. If the table has no candidates column, such columns are looked for anyway.""", advanced = true)
    String candidateColumns = "";

    @Widget(title = "Status words", description = """
            Your own words in the status column, as in <tt>returned=failed, in use=survived</tt>.""")
    @Layout(Sections.Data.class)
    String statusWords = "";

    @Widget(title = "Components", description = """
            Components that the systems hold although no row names them, separated by commas. They matter when some
            failures have no candidates.""")
    @Layout(Sections.Data.class)
    String components = "";

    private static final class Found extends AutomaticColumns {
        Found() {
            super(0, LifeRoles.ALL);
        }
    }
}
