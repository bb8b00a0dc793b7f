package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.ObservationReader;
import org.unmask.inference.Model;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.UnitConfiguration;
import org.unmask.message.Text;
import org.unmask.setting.Settings;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Row;

/** Reads one group's rows of a table of ages, or the survivors of a life table. */
final class CohortReader<M extends Model> implements Group.Reader<GroupFleet<M>> {
    private final Fields fields;
    private final Settings settings;
    private final GroupModels<M> models;
    private final Field system;
    private final Field age;
    private final Field count;
    private final Field shipPeriod;
    private final Field event;

    /** Empty for a table of ages. */
    private final Optional<ObservationReader> lifeTable;

    /** Whether the user gave no status words, so that "end" cannot be a status. */
    private final boolean usualStatusWords;

    private final List<Cohort<M>> cohorts = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private Function<Row, UnitConfiguration<M>> configurations;
    private long failed;

    CohortReader(Fields fields, Optional<ObservationReader> lifeTable, Settings settings, GroupModels<M> models) {
        this.fields = fields;
        this.settings = settings;
        this.models = models;
        system = fields.get(FleetRoles.SYSTEM);
        age = fields.get(LifeRoles.TIME);
        count = fields.get(FleetRoles.COUNT);
        shipPeriod = fields.get(FleetRoles.SHIP_PERIOD);
        event = fields.get(FleetRoles.EVENT);
        this.lifeTable = lifeTable;
        usualStatusWords = settings.get(LifeSettings.STATUS_WORDS).isEmpty();
    }

    @Override
    public void add(Row row) {
        if (configurations == null) {
            Field group = fields.get(Role.GROUP);
            String name = group.text(row, group.isPresent() ? Group.UNNAMED : Group.WHOLE_TABLE);
            M estimate = models.forGroup(name).estimate();
            configurations = models.forecasting().configurationReader(estimate, fields, settings);
        }
        if (lifeTable.isPresent() && usualStatusWords && event.text(row, "").equalsIgnoreCase("end")) {
            String problem = "\"end\" marks a history table, but the model is of systems that are not repaired.";
            throw event.fault(row, problem, "Give the life table, or rows of \"age\" and \"count\".");
        }
        long units = count.isPresent() ? count.whole(row, 0) : 1;
        if (lifeTable.isPresent() && lifeTable.get().read(row).status().isFailure()) {
            failed += units;
            return;
        }
        long period = shipPeriod.isMissing(row) ? 0 : shipPeriod.whole(row, 0);
        if (units > 0) {
            int delay = (int) Math.max(0, Math.min(period - 1, ForecastSettings.MOST_PERIODS));
            cohorts.add(Cohort.of(
                    name(row), period > 0 ? age.age(row, 0) : age.age(row), units, delay, configurations.apply(row)));
        }
    }

    private String name(Row row) {
        if (system.isMissing(row)) {
            return Long.toString(row.number());
        }
        String name = system.text(row);
        if (lifeTable.isEmpty() && !count.isPresent() && !names.add(name)) {
            String problem = "system %s has a second row, but a table of ages has one for each unit.";
            String remedy = "Remove the duplicate. If the rows are failures, add each system's end of observation.";
            throw system.fault(row, problem.formatted(Text.quoted(name)), remedy);
        }
        return name;
    }

    @Override
    public GroupFleet<M> finish() {
        String note = "Left out for having failed already: " + Text.count(failed, "system") + ".";
        return new GroupFleet<>(cohorts, lifeTable.isPresent(), failed == 0 ? List.of() : List.of(note));
    }
}
