package org.unmask.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.unmask.data.life.LifeSettings;
import org.unmask.knime.base.DialogFields;
import org.unmask.task.forecast.FleetRoles;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.task.forecast.ForecastSettings.FleetKind;

/** How to read the units that work today, which are at the node's second input. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Columns.class)
public class UnitFields implements DialogFields {
    /** The units' port. */
    public static final int PORT = 1;

    @Widget(title = "The fleet is", description = """
            <i>Fitted</i>: the history or life table that the model was fitted to. <i>Ages</i>: rows of units that work
            today, with their age and count. <i>Auto</i> tells by the columns.""")
    @Layout(Sections.Kind.class)
    @ChoicesProvider(FleetKinds.class)
    String fleetKind = ForecastSettings.FLEET_KIND.defaultText();

    @TextMessage(Found.class)
    Void found;

    @Widget(title = "Time column", description = "The age, in the unit that the model was fitted in.")
    @ChoicesProvider(ColumnList.SecondNumbers.class)
    String timeColumn = AUTOMATIC;

    @Widget(title = "Count column", description = """
            How many units the row stands for; in a history table, how many failures.""")
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String countColumn = AUTOMATIC;

    @Widget(title = "System column", description = "The unit's id.")
    @ChoicesProvider(ColumnList.SecondOptionalName.class)
    String systemColumn = AUTOMATIC;

    @Widget(title = "Group column", description = "Which group's model applies to the row, if the fit had groups.")
    @ChoicesProvider(ColumnList.SecondOptionalName.class)
    String groupColumn = AUTOMATIC;

    @Widget(title = "Retired column", description = """
            True on the rows of units that have left service, as Warranty Data marks them.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalName.class)
    String retiredColumn = AUTOMATIC;

    @Widget(title = "Cover end column", description = """
            The age at which each unit's warranty ends, as Warranty Data gives it. Later failures are not
            counted.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String coverEndColumn = AUTOMATIC;

    @Widget(title = "Event column", description = "In a history table: failure or end.", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalName.class)
    String eventColumn = AUTOMATIC;

    @Widget(title = "End column", description = "In a history table: the system's age today.", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String endColumn = AUTOMATIC;

    @Widget(
            title = "Entry column",
            description = "In a history table: the age at which observation began.",
            advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String entryColumn = AUTOMATIC;

    @Widget(title = "Since column", description = """
            In a history table of counts by period: the age at which the row's period began.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String sinceColumn = AUTOMATIC;

    @Widget(title = "Sockets column", description = """
            For a model of SRP Fit: how many of the parts the system holds.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String socketsColumn = AUTOMATIC;

    @Widget(title = "Status column", description = """
            In a life table: whether the unit failed or survived. Only survivors can still fail.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalName.class)
    String statusColumn = AUTOMATIC;

    @Widget(title = "Survivors column", description = """
            In a life table that counts failures and survivors apart: the number of survivors.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String survivorsColumn = AUTOMATIC;

    @Widget(title = "Last OK column", description = """
            In a life table of intervals: the age at which the unit was last seen working.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNumbers.class)
    String lastOkColumn = AUTOMATIC;

    @Widget(title = "Components column", description = """
            For a model of Equivalent-Failure EM: the components that the system holds.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalNames.class)
    String componentsColumn = AUTOMATIC;

    @Widget(title = "Structure column", description = """
            For a model of Equivalent-Failure EM: series, parallel or like 2-of-3.""", advanced = true)
    @ChoicesProvider(ColumnList.SecondOptionalName.class)
    String structureColumn = AUTOMATIC;

    @Widget(title = "Number of sockets", description = """
            Of a system whose row gives none. By default, as in the model.""", advanced = true)
    Optional<Integer> sockets = Optional.empty();

    @Widget(title = "End for all systems", description = """
            In a history table: today's age of the systems that have no end.""", advanced = true)
    Optional<Double> end = Optional.empty();

    @Widget(title = "Status words", description = """
            In a life table: your own words, as in <tt>returned=failed, in use=survived</tt>. If empty, those
            of the fit.""", advanced = true)
    String statusWords = LifeSettings.STATUS_WORDS.defaultText();

    private static final class FleetKinds extends WordList {
        FleetKinds() {
            super(FleetKind.class);
        }
    }

    private static final class Found extends AutomaticColumns {
        Found() {
            super(PORT, FleetRoles.IN_SERVICE);
        }
    }
}
