package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.data.history.History;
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
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.forecast.Cohort;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.CovariateColumn;
import org.unmask.table.CovariateReader;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.Table;
import org.unmask.task.forecast.ForecastSettings.FleetKind;

/**
 * Reads the fleet's table, after telling whether it is a history table, a life table or a table of ages. Columns and
 * status words that are not chosen are those of the fit, as far as the table has them.
 */
public final class FleetReader<M extends Model> {
    /** What the units are read for. */
    public enum Use {
        /** A sum over the fleet, which any row that is unreadable or repeated would falsify. */
        AS_A_WHOLE,
        /** A result for each row, which the other rows do not affect. */
        ROW_BY_ROW
    }

    private final Use use;
    private final Table source;
    private final Settings settings;
    private final GroupModels<M> models;
    private final Provenance.Input fitted;
    private final ColumnChoices choices;

    /** The columns as their names alone tell them. */
    private final Fields named;

    private final List<String> doubts = new ArrayList<>();

    public FleetReader(Table table, Settings settings, GroupModels<M> models, Use use) {
        this.use = use;
        source = table;
        this.settings = settings;
        this.models = models;
        fitted = models.provenance().inputs().stream().findFirst().orElse(new Provenance.Input("", Map.of()));
        ColumnChoices recalled = chosen(settings, use)
                .recalling(fitted.columns(), table.columns())
                .withCovariates(presentCovariates());
        boolean needsGroup = models.isGrouped()
                && recalled.choice(Role.GROUP).isEmpty()
                && !recalled.recalled().containsKey(Role.GROUP.name());
        boolean hasGroup =
                table.columns().stream().anyMatch(c -> Text.key(c.name()).equals(Role.GROUP.name()));
        choices = needsGroup && hasGroup ? recalled.with(Role.GROUP, Role.GROUP.name()) : recalled;
        named = Fields.find(FleetRoles.ALL, choices, table.columns());
    }

    /** Finds the columns by their names and checks their types, before any row or model is at hand. */
    public static Fields check(Settings settings, Use use, List<Column> columns) {
        return Fields.find(FleetRoles.ALL, chosen(settings, use), columns);
    }

    private static ColumnChoices chosen(Settings settings, Use use) {
        ColumnChoices chosen = ColumnChoices.of(settings, FleetRoles.ALL);
        return use == Use.ROW_BY_ROW ? chosen.with(FleetRoles.SHIP_PERIOD, ColumnChoices.NONE) : chosen;
    }

    /** Those of the models' covariates for which the table has a column. The others are at their use condition. */
    private List<CovariateColumn> presentCovariates() {
        Set<String> names =
                source.columns().stream().map(column -> Text.key(column.name())).collect(Collectors.toSet());
        Map<Boolean, List<CovariateColumn>> byPresence = UnitCovariates.columns(models.estimates()).stream()
                .collect(Collectors.partitioningBy(covariate -> names.contains(Text.key(covariate.name()))));
        if (!byPresence.get(false).isEmpty()) {
            doubts.add(("The table has no column for %s, so all units were taken at"
                            + " the fit's use condition in that respect.")
                    .formatted(Text.quotedList(byPresence.get(false).stream()
                            .map(CovariateColumn::name)
                            .toList())));
        }
        return byPresence.get(true);
    }

    /** The groups carry the {@link Reading}. */
    public List<Group<GroupFleet<M>>> read(Execution execution) {
        Optional<Maintenance> form = models.forecasting().maintenance(models.estimates(), settings);
        if (form.isPresent() && isHistory()) {
            return histories(form.get(), execution);
        }
        var table = new InServiceRows(source, named.get(FleetRoles.RETIRED), row -> {});
        LifeLayout layout = LifeLayout.ofFleet(table, FleetRoles.OF_UNITS, lifeSettings());
        if (form.isPresent() && layout.tellsStatus() && settings.get(ForecastSettings.FLEET_KIND) == FleetKind.AUTO) {
            return histories(form.get(), execution);
        }
        return cohorts(table, layout, form.isEmpty() && isLifeTable(layout), execution);
    }

    private LifeSettings lifeSettings() {
        ColumnChoices columns =
                outcome().isPresent() && choices.choice(FleetRoles.EVENT).isPresent()
                        ? choices.with(LifeRoles.STATUS, outcome().column())
                        : choices;
        for (Role role : rolesNotToLookFor()) {
            columns = columns.with(role, ColumnChoices.NONE);
        }
        return new LifeSettings(columns, settings.get(LifeSettings.STATUS_WORDS), List.of(), List.of())
                .asFitted(models.provenance().settings(), fitted.columns(), source.columns());
    }

    /** A table of ages may have any other columns, which must not be taken for those of a life table. */
    private List<Role> rolesNotToLookFor() {
        FleetKind kind = settings.get(ForecastSettings.FLEET_KIND);
        boolean seemsAges = kind == FleetKind.AUTO
                && isNamedAge(named.get(LifeRoles.TIME))
                && !outcome().isPresent()
                && !hasFittedColumns();
        List<Role> roles = new ArrayList<>();
        if (seemsAges || kind == FleetKind.AGES) {
            roles.addAll(List.of(LifeRoles.ENTRY, LifeRoles.LAST_OK));
        }
        // A status or a count that goes unnoticed falsifies a sum, but no single row's result.
        boolean rowsOfAges = use == Use.ROW_BY_ROW && (seemsAges || kind == FleetKind.AGES);
        if (rowsOfAges || kind == FleetKind.AGES) {
            roles.addAll(List.of(LifeRoles.STATUS, LifeRoles.SURVIVORS, LifeRoles.CANDIDATES));
        }
        if (rowsOfAges && !named.get(FleetRoles.COUNT).isPresent()) {
            roles.add(FleetRoles.COUNT);
        }
        return roles;
    }

    private List<Group<GroupFleet<M>>> cohorts(
            InServiceRows table, LifeLayout layout, boolean isLifeTable, Execution execution) {
        Fields fields = layout.fields();
        if (!isLifeTable && settings.get(ForecastSettings.FLEET_KIND) == FleetKind.AUTO) {
            requireAges(fields.get(LifeRoles.TIME));
        }
        var covariates = CovariateReader.of(table, fields);
        List<CohortReader<M>> readers = new ArrayList<>();
        List<Group<GroupFleet<M>>> groups = layout.read(
                () -> {
                    var lives = Optional.of(layout).filter(any -> isLifeTable).map(ObservationReader::new);
                    readers.add(new CohortReader<>(fields, lives, covariates, settings, models, use));
                    return readers.get(readers.size() - 1);
                },
                execution);
        Reading reading = Reading.of(groups);
        if (!isLifeTable) {
            long units = readers.stream().mapToLong(CohortReader::units).sum();
            List<String> account =
                    Reading.of(table, fields, Text.count(units, "working unit")).notes();
            reading = new Reading(fields, account, reading.doubts());
        }
        return completed(reading, table).attachedTo(groups);
    }

    private Reading completed(Reading reading, InServiceRows table) {
        return reading.and(table.notes(), doubts);
    }

    private boolean isLifeTable(LifeLayout layout) {
        FleetKind kind = settings.get(ForecastSettings.FLEET_KIND);
        return kind == FleetKind.AUTO ? layout.tellsStatus() || isTheFittedTable() : kind == FleetKind.FITTED;
    }

    private boolean isHistory() {
        FleetKind kind = settings.get(ForecastSettings.FLEET_KIND);
        if (kind != FleetKind.AUTO) {
            return kind == FleetKind.FITTED;
        }
        return hasEnds() || isTheFittedTable() || hasFittedColumns() && !isNamedAge(named.get(LifeRoles.TIME));
    }

    private boolean hasEnds() {
        return outcome().isPresent()
                || named.get(HistoryRoles.END).isPresent()
                || settings.get(HistorySettings.END).isPresent();
    }

    private boolean hasFittedColumns() {
        return !fitted.columns().isEmpty()
                && choices.recalled().size() == fitted.columns().size();
    }

    private boolean isTheFittedTable() {
        return hasFittedColumns() && !source.name().isEmpty() && source.name().equals(fitted.name());
    }

    private static boolean isNamedAge(Field time) {
        return Text.key(time.column()).contains("age");
    }

    /** A column of times alone could hold the ages of failures or of working units, so it is never guessed. */
    private void requireAges(Field time) {
        String column = Text.quoted(time.column());
        if (use == Use.AS_A_WHOLE
                && !isNamedAge(time)
                && choices.choice(LifeRoles.TIME).isEmpty()) {
            throw new InputException(
                    "It is not clear whether column %s holds the ages of failures or of units that work today."
                            .formatted(column),
                    "For units that work, name it \"age\" or set %s to ages. Otherwise choose %s."
                            .formatted(ForecastSettings.FLEET_KIND, LifeRoles.STATUS.setting()));
        }
        if (hasFittedColumns()) {
            doubts.add(("Column %s was taken as the ages of units that work today, but the fit read a column of that"
                            + " name as the ages of failures. Set %s to say which they are.")
                    .formatted(column, ForecastSettings.FLEET_KIND));
        }
    }

    /** The column that tells failures from the rest, under either of its names. */
    private Field outcome() {
        Field status = named.get(LifeRoles.STATUS);
        return status.isPresent() ? status : named.get(FleetRoles.EVENT);
    }

    private List<Group<GroupFleet<M>>> histories(Maintenance form, Execution execution) {
        boolean fittedWithoutIds = hasFittedColumns()
                && fitted.columns().getOrDefault(FleetRoles.SYSTEM.name(), "").isEmpty();
        if (!named.get(FleetRoles.SYSTEM).isPresent() && !fittedWithoutIds) {
            throw new InputException(
                    "This model needs each system's history, but the table has no column of system ids.",
                    "Choose %s, or give rows of \"age\" and \"count\".".formatted(FleetRoles.SYSTEM.setting()));
        }
        ColumnChoices found =
                named.get(FleetRoles.EVENT).isPresent() || !outcome().isPresent()
                        ? choices
                        : choices.with(HistoryRoles.EVENT, outcome().column());
        var covers = new CoverEnds(named);
        var table = new InServiceRows(source, named.get(FleetRoles.RETIRED), covers::note);
        Fields columns = Fields.find(FleetRoles.OF_HISTORIES, found, table.columns());
        List<Group<List<History>>> groups = HistoryReader.read(table, columns, ends(found), form, execution);
        List<String> notes =
                List.of("Every system is taken to be in service today, at the age at which its history ends.");
        return completed(Reading.of(groups), table).attachedTo(groups).stream()
                .map(group -> group.map(systems -> {
                    Stream<Cohort<M>> cohorts = systems.stream()
                            .map(system -> Cohort.<M>of(system).coveredUntil(covers.of(group.name(), system)));
                    return new GroupFleet<>(cohorts.toList(), true, notes, List.of());
                }))
                .toList();
    }

    /** Unless an end is set, systems without one end as they did in the fit. */
    private HistorySettings ends(ColumnChoices columns) {
        OptionalDouble end = settings.get(HistorySettings.END);
        if (end.isPresent() || !hasFittedColumns()) {
            return new HistorySettings(columns, end, false);
        }
        Map<String, String> texts = models.provenance().settings();
        HistorySettings inFit = HistorySettings.of(Settings.read(
                List.of(HistorySettings.END, HistorySettings.END_AT_LAST_FAILURE),
                setting -> Optional.ofNullable(texts.get(setting.key()))));
        if (inFit.endAtLastFailure() || inFit.commonEnd().isPresent() && !isTheFittedTable()) {
            String age = inFit.endAtLastFailure()
                    ? "their last failure"
                    : Text.exact(inFit.commonEnd().getAsDouble());
            doubts.add("Systems without an end were taken to end as in the fit, at %s. If they are older today, set %s."
                    .formatted(age, HistorySettings.END));
        }
        return new HistorySettings(columns, inFit.commonEnd(), inFit.endAtLastFailure());
    }

    /** The end of each system's cover, which any of its rows in a history table may give. */
    private record CoverEnds(Fields fields, Map<String, Map<String, Double>> byGroup) {
        CoverEnds(Fields fields) {
            this(fields, new HashMap<>());
        }

        void note(Row row) {
            Field end = fields.get(FleetRoles.COVER_END);
            if (!end.isMissing(row)) {
                byGroup.computeIfAbsent(Group.nameOf(row, fields.get(Role.GROUP)), group -> new HashMap<>())
                        .merge(fields.get(FleetRoles.SYSTEM).text(row, ""), end.age(row), Math::min);
            }
        }

        double of(String group, History system) {
            String id = fields.get(FleetRoles.SYSTEM).isPresent() ? system.system() : "";
            return byGroup.getOrDefault(group, Map.of()).getOrDefault(id, Double.POSITIVE_INFINITY);
        }
    }
}
