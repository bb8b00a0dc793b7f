package org.unmask.task.forecast;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryReader.Form;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.ObservationReader;
import org.unmask.execution.Execution;
import org.unmask.kind.forecast.Build;
import org.unmask.kind.forecast.Cohort;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.ComponentModel;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Table;
import org.unmask.task.forecast.FleetSettings.Kind;

/** Tells which kind of table the fleet is, and hands it to the reader for that kind. */
final class FleetTable {
    private final InService table;
    private final FleetSettings settings;
    private final GroupModels models;
    private final Fields fields;

    FleetTable(Table table, FleetSettings settings, GroupModels models) {
        this.settings = settings;
        this.models = models;
        ColumnChoices choices = settings.columns();
        boolean needsGroup = models.isGrouped() && choices.choice(Role.GROUP).isEmpty();
        boolean hasGroup =
                table.columns().stream().anyMatch(c -> Text.key(c.name()).equals(Role.GROUP.name()));
        fields =
                fields(needsGroup && hasGroup ? choices.with(Role.GROUP, Role.GROUP.name()) : choices, table.columns());
        this.table = new InService(table, fields.get(FleetRoles.RETIRED));
    }

    static Fields fields(ColumnChoices choices, List<Column> columns) {
        return Fields.find(FleetRoles.ALL, choices, columns);
    }

    /** The columns that were taken under other names than their roles', and the rows that were left out. */
    List<String> notes() {
        return Stream.concat(fields.guesses().stream(), table.notes().stream()).toList();
    }

    List<Group<Fleet>> read(Execution execution) {
        boolean fitted = isFitted();
        if (fitted && !(models.example() instanceof ComponentModel)) {
            return histories(execution);
        }
        return Group.read(
                table,
                fields.get(Role.GROUP),
                () -> new UnitReader(fields, fitted ? lifeTable() : null, settings, models),
                execution);
    }

    /** Reads ages and statuses alone, since the causes of past failures play no role. */
    private ObservationReader lifeTable() {
        ColumnChoices choices = ColumnChoices.BY_NAME
                .with(LifeRoles.TIME, choice(fields.get(LifeRoles.TIME)))
                .with(LifeRoles.STATUS, choice(outcome()));
        return new ObservationReader(new LifeLayout(
                Fields.find(List.of(LifeRoles.TIME, LifeRoles.STATUS), choices, table.columns()),
                new LifeSettings(choices, settings.statusWords(), List.of(), List.of()),
                List.of()));
    }

    /** A column of times alone may as well hold failures as units that work, so that is never guessed. */
    private boolean isFitted() {
        if (settings.kind() != Kind.AUTO) {
            return settings.kind() == Kind.FITTED;
        }
        if (outcome().isPresent()
                || fields.get(HistoryRoles.END).isPresent()
                || settings.commonEnd().isPresent()) {
            return true;
        }
        String time = fields.get(LifeRoles.TIME).column();
        if (!Text.key(time).contains("age")
                && settings.columns().choice(LifeRoles.TIME).isEmpty()) {
            throw new InputException(
                    "It is not clear whether column %s holds the ages of failures or of units that work today."
                            .formatted(Text.quoted(time)),
                    "For units that work, name it \"age\" or set %s to ages. Otherwise choose %s."
                            .formatted(FleetSettings.KIND, LifeRoles.STATUS.setting()));
        }
        return false;
    }

    /** The column that tells failures from the rest, under either of its names. */
    private Field outcome() {
        Field status = fields.get(LifeRoles.STATUS);
        return status.isPresent() ? status : fields.get(FleetRoles.EVENT);
    }

    /** The choice of exactly this column, or of none if it is absent. */
    private static String choice(Field field) {
        return field.isPresent() ? field.column() : ColumnChoices.NONE;
    }

    private List<Group<Fleet>> histories(Execution execution) {
        if (!fields.get(FleetRoles.SYSTEM).isPresent()) {
            throw new InputException(
                    "This model needs each system's history, but the table has no column of system ids.",
                    "Choose %s, or give rows of \"age\" and \"count\".".formatted(FleetRoles.SYSTEM.setting()));
        }
        Field event = fields.get(FleetRoles.EVENT);
        ColumnChoices choices = ColumnChoices.BY_NAME
                .with(HistoryRoles.SYSTEM, choice(fields.get(FleetRoles.SYSTEM)))
                .with(HistoryRoles.TIME, choice(fields.get(LifeRoles.TIME)))
                .with(HistoryRoles.EVENT, choice(event.isPresent() ? event : outcome()))
                .with(HistoryRoles.COUNT, choice(fields.get(FleetRoles.COUNT)));
        for (Role role : List.of(HistoryRoles.END, HistoryRoles.SOCKETS, Role.GROUP)) {
            choices = choices.with(role, choice(fields.get(role)));
        }
        boolean socketed = models.example() instanceof RenewalModel;
        OptionalInt sockets = settings.sockets().isPresent() ? settings.sockets() : models.sockets();
        return HistoryReader.read(
                        table,
                        Fields.find(HistoryReader.ROLES, choices, table.columns()),
                        new HistorySettings(choices, settings.commonEnd(), false),
                        socketed ? new Form.Socketed(sockets) : new Form.Repaired(),
                        execution)
                .stream()
                .map(group -> group.map(systems -> fleet(systems, socketed)))
                .toList();
    }

    private static Fleet fleet(List<History> systems, boolean socketed) {
        return new Fleet(
                systems.stream()
                        .map(system ->
                                Cohort.of(system, socketed ? new Build.Sockets(system.sockets()) : new Build.Whole()))
                        .toList(),
                true,
                List.of("Every system is taken to be in service today, at the age at which its history ends."));
    }
}
