package org.unmask.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.knime.base.DialogFields;

/** How to read a history table. A node adds the columns that only its model knows. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Columns.class)
public final class HistoryFields implements DialogFields {
    @TextMessage(Found.class)
    Void found;

    @Widget(title = "System column", description = """
            The id of the system, such as its serial number. Without this column, all rows are those of one system.""")
    @ChoicesProvider(ColumnList.OptionalName.class)
    String systemColumn = AUTOMATIC;

    @Widget(title = "Time column", description = """
            The system's age at the event, in any unit: days, hours, kilometres or cycles. All results are in that
            unit.""")
    @ChoicesProvider(ColumnList.Numbers.class)
    String timeColumn = AUTOMATIC;

    @Widget(title = "Event column", description = """
            Whether the row is a <tt>failure</tt>, or the <tt>end</tt> of the system's observation. Without this
            column, every row with a time is a failure.""")
    @ChoicesProvider(ColumnList.OptionalName.class)
    String eventColumn = AUTOMATIC;

    @Widget(title = "End column", description = """
            The age up to which the system was observed, repeated in each of its rows, as a left join of units and
            claims gives it. A system that never failed has one row with an empty time.""")
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String endColumn = AUTOMATIC;

    @Widget(title = "Count column", description = "How many failures the row stands for. Without it, one.")
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String countColumn = AUTOMATIC;

    @Widget(title = "Since column", description = """
            For failures that were counted by period: the age at which the row's period began. It ends at the row's
            time.""")
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String sinceColumn = AUTOMATIC;

    @Widget(title = "Group column", description = ColumnList.GROUP_HELP)
    @ChoicesProvider(ColumnList.Groups.class)
    String groupColumn = NO_COLUMN;

    @Widget(title = "End for all systems", description = """
            The age up to which a system was observed if the table gives it no end, as in a test that stopped for all
            systems at once.""")
    @Layout(Sections.Data.class)
    Optional<Double> end = Optional.empty();

    @Widget(title = "End at the last failure", description = """
            Takes a system without an end as observed up to its last failure. That is right only if the observation
            really stopped there; otherwise it makes lives look too short.""")
    @Layout(Sections.Data.class)
    boolean endAtLastFailure = HistorySettings.END_AT_LAST_FAILURE.defaultValue();

    private static final class Found extends AutomaticColumns {
        Found() {
            super(0, HistoryRoles.ALL);
        }
    }
}
