package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.ObservationReader;
import org.unmask.kind.forecast.Cohort;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.task.forecast.ForecastSettings.Outlook;

/** Reads one group's rows of a table of ages, or the survivors of a life table. */
final class UnitReader implements Group.Reader<Fleet> {
    private final Fields fields;
    private final FleetSettings settings;
    private final GroupModels models;
    private final Field system;
    private final Field age;
    private final Field count;
    private final Field shipPeriod;

    /** Null for a table of ages. */
    private final ObservationReader lifeTable;

    private final List<Cohort> cohorts = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private Builds builds;
    private long failed;

    UnitReader(Fields fields, ObservationReader lifeTable, FleetSettings settings, GroupModels models) {
        this.fields = fields;
        this.settings = settings;
        this.models = models;
        system = fields.get(FleetRoles.SYSTEM);
        age = fields.get(LifeRoles.TIME);
        count = fields.get(FleetRoles.COUNT);
        shipPeriod = fields.get(FleetRoles.SHIP_PERIOD);
        this.lifeTable = lifeTable;
    }

    @Override
    public void add(Row row) {
        if (builds == null) {
            Field group = fields.get(Role.GROUP);
            String name = group.text(row, group.isPresent() ? Group.UNNAMED : Group.WHOLE_TABLE);
            builds = new Builds(fields, models.of(name).estimate(), settings.sockets());
        }
        Field event = fields.get(FleetRoles.EVENT);
        if (lifeTable != null
                && settings.statusWords().isEmpty()
                && event.text(row, "").equalsIgnoreCase("end")) {
            throw event.fault(
                    row,
                    "\"end\" marks a history table, but the model is of systems that are not repaired.",
                    "Give the life table, or rows of \"age\" and \"count\".");
        }
        long units = count.isPresent() ? count.whole(row, 0) : 1;
        if (lifeTable != null && lifeTable.read(row).status().isFailure()) {
            failed += units;
            return;
        }
        long period = shipPeriod.isMissing(row) ? 0 : shipPeriod.whole(row, 0);
        if (units > 0) {
            int delay = (int) Math.max(0, Math.min(period - 1, Outlook.MOST_PERIODS));
            cohorts.add(
                    Cohort.of(name(row), period > 0 ? age.age(row, 0) : age.age(row), units, delay, builds.read(row)));
        }
    }

    private String name(Row row) {
        if (system.isMissing(row)) {
            return Long.toString(row.number());
        }
        String name = system.text(row);
        if (lifeTable == null && !count.isPresent() && !names.add(name)) {
            throw system.fault(
                    row,
                    "system " + Text.quoted(name) + " has a second row, but a table of ages has one for each unit.",
                    "Remove the duplicate. If the rows are failures, add each system's end of observation.");
        }
        return name;
    }

    @Override
    public Fleet finish() {
        return new Fleet(
                cohorts,
                lifeTable != null,
                failed == 0
                        ? List.of()
                        : List.of("Left out for having failed already: " + Text.count(failed, "system") + "."));
    }
}
