package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.Observation;
import org.unmask.data.life.ObservationReader;
import org.unmask.inference.Model;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.UnitConfiguration;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Settings;
import org.unmask.table.CovariateReader;
import org.unmask.table.Covariates;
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
    private final CovariateReader covariates;
    private final FleetReader.Use use;
    private final Field system;
    private final Field age;
    private final Field count;
    private final Field shipPeriod;
    private final Field coverEnd;
    private final Field status;

    /** Empty for a table of ages. */
    private final Optional<ObservationReader> lifeTable;

    /** Whether the user gave no status words, so that "end" cannot be a status. */
    private final boolean usualStatusWords;

    private final List<Cohort<M>> cohorts = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private Function<Row, UnitConfiguration<M>> configurations;
    private Effects effects;
    private long failed;
    private long unreadable;
    private InputException firstFault;

    CohortReader(
            Fields fields,
            Optional<ObservationReader> lifeTable,
            CovariateReader covariates,
            Settings settings,
            GroupModels<M> models,
            FleetReader.Use use) {
        this.covariates = covariates;
        this.use = use;
        this.fields = fields;
        this.settings = settings;
        this.models = models;
        system = fields.get(FleetRoles.SYSTEM);
        age = fields.get(LifeRoles.TIME);
        count = fields.get(FleetRoles.COUNT);
        shipPeriod = fields.get(FleetRoles.SHIP_PERIOD);
        coverEnd = fields.get(FleetRoles.COVER_END);
        status = fields.get(LifeRoles.STATUS);
        this.lifeTable = lifeTable;
        usualStatusWords = settings.get(LifeSettings.STATUS_WORDS).isEmpty()
                && !models.provenance().settings().containsKey(LifeSettings.STATUS_WORDS.key());
    }

    @Override
    public void add(Row row) {
        if (configurations == null) {
            M estimate =
                    models.forGroup(Group.nameOf(row, fields.get(Role.GROUP))).estimate();
            effects = estimate.effects();
            configurations = models.forecasting().configurationReader(estimate, fields, settings);
        }
        try {
            read(row);
        } catch (InputException fault) {
            if (use == FleetReader.Use.AS_A_WHOLE) {
                throw fault;
            }
            firstFault = unreadable++ == 0 ? fault : firstFault;
        }
    }

    private void read(Row row) {
        Optional<Observation> observed = lifeTable.map(reader -> observe(reader, row));
        long inRow = observed.map(Observation::count).orElseGet(() -> count.isPresent() ? count.whole(row, 0) : 1);
        if (observed.filter(unit -> unit.status().isFailure()).isPresent()) {
            failed += inRow;
            return;
        }
        long period = shipPeriod.isMissing(row) ? 0 : shipPeriod.whole(row, 0);
        if (inRow > 0) {
            int delay = (int) Math.max(0, Math.min(period - 1, ForecastSettings.MOST_PERIODS));
            double today = observed.map(Observation::time).orElseGet(() -> period > 0 ? age.age(row, 0) : age.age(row));
            cohorts.add(Cohort.of(name(row), today, inRow, delay, configurations.apply(row))
                    .inRow(row.number(), knownCovariates(row))
                    .coveredUntil(coverEnd.age(row, Double.POSITIVE_INFINITY)));
        }
    }

    /** The row's covariates, once it is sure that the model knows their levels. */
    private Covariates knownCovariates(Row row) {
        Covariates own = covariates.read(row);
        try {
            if (!effects.isEmpty()) {
                UnitCovariates.condition(effects, own);
            }
            return own;
        } catch (InputException fault) {
            throw new InputException("Row " + row.number() + ": " + fault.problem(), fault.remedy()).at(row.origin());
        }
    }

    private Observation observe(ObservationReader reader, Row row) {
        if (usualStatusWords && status.text(row, "").equalsIgnoreCase("end")) {
            String problem = "\"end\" marks a history table, but the model is of systems that are not repaired.";
            throw status.fault(row, problem, "Give the life table, or rows of \"age\" and \"count\".");
        }
        return reader.read(row);
    }

    /** The number of working units in the rows so far. */
    long units() {
        return cohorts.stream().mapToLong(Cohort::count).sum();
    }

    private String name(Row row) {
        if (system.isMissing(row)) {
            return "";
        }
        String name = system.text(row);
        if (use == FleetReader.Use.AS_A_WHOLE && lifeTable.isEmpty() && !count.isPresent() && !names.add(name)) {
            String problem = "system %s has a second row, but a table of ages has one for each unit.";
            String remedy = "Remove the duplicate. If the rows are failures, add each system's end of observation.";
            throw system.fault(row, problem.formatted(Text.quoted(name)), remedy);
        }
        return name;
    }

    @Override
    public GroupFleet<M> finish() {
        if (unreadable > 0 && cohorts.isEmpty()) {
            throw firstFault;
        }
        List<String> warnings = unreadable == 0
                ? List.of()
                : List.of("There is no prediction for %s that could not be read. The first: %s"
                        .formatted(Text.count(unreadable, "row"), firstFault.getMessage()));
        String note = "Left out for having failed already: " + Text.count(failed, "system") + ".";
        return new GroupFleet<>(cohorts, lifeTable.isPresent(), failed == 0 ? List.of() : List.of(note), warnings);
    }
}
