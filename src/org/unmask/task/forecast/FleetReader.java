package org.unmask.task.forecast;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryReader.Maintenance;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.ObservationReader;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.forecast.Cohort;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.Table;

/** Reads the fleet's table, after telling whether it is a history table, a life table or a table of ages. */
final class FleetReader<M extends Model> {
    private final InServiceRows table;
    private final Settings settings;
    private final ColumnChoices choices;
    private final GroupModels<M> models;
    final Fields fields;

    FleetReader(Table table, Settings settings, GroupModels<M> models) {
        this.settings = settings;
        this.models = models;
        choices = ColumnChoices.of(settings, FleetRoles.ALL);
        boolean needsGroup = models.isGrouped() && choices.choice(Role.GROUP).isEmpty();
        boolean hasGroup =
                table.columns().stream().anyMatch(c -> Text.key(c.name()).equals(Role.GROUP.name()));
        ColumnChoices grouped = needsGroup && hasGroup ? choices.with(Role.GROUP, Role.GROUP.name()) : choices;
        fields = Fields.find(FleetRoles.ALL, grouped, table.columns());
        this.table = new InServiceRows(table, fields.get(FleetRoles.RETIRED));
    }

    /** The columns that were taken under other names than their roles', and the rows that were left out. */
    List<String> notes() {
        return Stream.concat(fields.guesses().stream(), table.notes().stream()).toList();
    }

    List<Group<GroupFleet<M>>> read(Execution execution) {
        if (!isFitted()) {
            return cohorts(Optional::empty, execution);
        }
        Optional<Maintenance> form = models.forecasting().maintenance(models.estimates(), settings);
        return form.isPresent() ? histories(form.get(), execution) : cohorts(() -> Optional.of(lifeTable()), execution);
    }

    private List<Group<GroupFleet<M>>> cohorts(Supplier<Optional<ObservationReader>> lifeTable, Execution execution) {
        Field group = fields.get(Role.GROUP);
        return Group.read(table, group, () -> new CohortReader<>(fields, lifeTable.get(), settings, models), execution);
    }

    /** Reads ages and statuses alone, since the causes of past failures play no role. */
    private ObservationReader lifeTable() {
        ColumnChoices found = ColumnChoices.BY_NAME
                .with(LifeRoles.TIME, choice(fields.get(LifeRoles.TIME)))
                .with(LifeRoles.STATUS, choice(outcome()));
        Fields columns = Fields.find(List.of(LifeRoles.TIME, LifeRoles.STATUS), found, table.columns());
        var reading = new LifeSettings(found, settings.get(LifeSettings.STATUS_WORDS), List.of(), List.of());
        return new ObservationReader(new LifeLayout(columns, reading, List.of()));
    }

    /** A column of times alone could hold the ages of failures or of working units, so it is never guessed. */
    private boolean isFitted() {
        var kind = settings.get(ForecastSettings.FLEET_KIND);
        if (kind != ForecastSettings.FleetKind.AUTO) {
            return kind == ForecastSettings.FleetKind.FITTED;
        }
        if (outcome().isPresent()
                || fields.get(HistoryRoles.END).isPresent()
                || settings.get(HistorySettings.END).isPresent()) {
            return true;
        }
        String time = fields.get(LifeRoles.TIME).column();
        if (!Text.key(time).contains("age") && choices.choice(LifeRoles.TIME).isEmpty()) {
            throw new InputException(
                    "It is not clear whether column %s holds the ages of failures or of units that work today."
                            .formatted(Text.quoted(time)),
                    "For units that work, name it \"age\" or set %s to ages. Otherwise choose %s."
                            .formatted(ForecastSettings.FLEET_KIND, LifeRoles.STATUS.setting()));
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

    private List<Group<GroupFleet<M>>> histories(Maintenance form, Execution execution) {
        if (!fields.get(FleetRoles.SYSTEM).isPresent()) {
            throw new InputException(
                    "This model needs each system's history, but the table has no column of system ids.",
                    "Choose %s, or give rows of \"age\" and \"count\".".formatted(FleetRoles.SYSTEM.setting()));
        }
        Field event = fields.get(FleetRoles.EVENT);
        ColumnChoices found = ColumnChoices.BY_NAME
                .with(HistoryRoles.SYSTEM, choice(fields.get(FleetRoles.SYSTEM)))
                .with(HistoryRoles.TIME, choice(fields.get(LifeRoles.TIME)))
                .with(HistoryRoles.EVENT, choice(event.isPresent() ? event : outcome()))
                .with(HistoryRoles.COUNT, choice(fields.get(FleetRoles.COUNT)));
        for (Role role : List.of(HistoryRoles.END, HistoryRoles.SOCKETS, Role.GROUP)) {
            found = found.with(role, choice(fields.get(role)));
        }
        Fields columns = Fields.find(HistoryRoles.ALL, found, table.columns());
        var reading = new HistorySettings(found, settings.get(HistorySettings.END), false);
        List<String> notes =
                List.of("Every system is taken to be in service today, at the age at which its history ends.");
        return HistoryReader.read(table, columns, reading, form, execution).stream()
                .map(group -> group.map(systems ->
                        new GroupFleet<>(systems.stream().map(Cohort::<M>of).toList(), true, notes)))
                .toList();
    }

    /** A fleet's table without the rows of retired units, which a fit needs but which cannot fail again. */
    private static final class InServiceRows implements Table {
        private final Table all;
        private final Field retired;
        private long kept;
        private long leftOut;

        InServiceRows(Table all, Field retired) {
            this.all = all;
            this.retired = retired;
        }

        @Override
        public List<Column> columns() {
            return all.columns();
        }

        @Override
        public long estimatedRows() {
            return all.estimatedRows();
        }

        @Override
        public void forEachRow(Consumer<Row> action) {
            kept = 0;
            leftOut = 0;
            all.forEachRow(row -> {
                if (isRetired(row)) {
                    leftOut++;
                } else {
                    kept++;
                    action.accept(row);
                }
            });
            if (kept == 0 && leftOut > 0) {
                throw new InputException(
                        "Every unit is retired, so there is nothing to forecast.",
                        "Check " + FleetRoles.RETIRED.setting() + ".");
            }
        }

        private boolean isRetired(Row row) {
            Optional<Boolean> answer = Field.truthOf(retired.text(row, "").toLowerCase(Locale.ROOT));
            return answer.orElseThrow(() -> retired.fault(
                    row,
                    Text.quoted(retired.text(row)) + " is neither true nor false.",
                    "Write true on each row of a unit that has left service, or choose none as "
                            + FleetRoles.RETIRED.setting() + "."));
        }

        /** What the last reading left out. */
        List<String> notes() {
            return leftOut == 0 ? List.of() : List.of("Left out as retired: " + Text.count(leftOut, "row") + ".");
        }
    }
}
