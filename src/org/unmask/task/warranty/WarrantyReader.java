package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Fields;
import org.unmask.table.Reading;
import org.unmask.table.Role;
import org.unmask.table.SampledColumn;
import org.unmask.table.Table;

/** Reads a table of units and a table of claims, and sets aside the rows that cannot be used. */
public final class WarrantyReader {
    /** What the tables are read for. */
    public enum Purpose {
        /** Each unit's ages, for which it must have entered service on a known day. */
        AGES,
        /**
         * Counts of claims by the calendar. A unit needs only its date of production, and may enter service after the
         * as-of date. A claim that was reported after the as-of date is left out.
         */
        CLAIMS
    }

    private static final Set<String> REFUSALS =
            Set.of("denied", "rejected", "declined", "cancelled", "canceled", "void");

    private static final List<Role> ROLES = Stream.concat(WarrantyRoles.UNITS.stream(), WarrantyRoles.CLAIMS.stream())
            .toList();

    public static final List<Setting<?>> SETTINGS = Setting.join(
            WarrantySettings.OBSERVATION,
            List.of(WarrantySettings.PARTS, WarrantySettings.KEEP_DUPLICATES),
            Role.settings(ROLES));

    private final Purpose purpose;
    private final Settings settings;
    private final ColumnChoices chosen;

    public WarrantyReader(Purpose purpose, Settings settings) {
        this.purpose = purpose;
        this.settings = settings;
        chosen = ColumnChoices.of(settings, ROLES);
        if (settings.get(WarrantySettings.AS_OF).isEmpty()) {
            throw new InputException(
                    "It is not known how long the units without claims have been observed.",
                    "Give " + WarrantySettings.AS_OF + ": the last day for which the claims are complete.");
        }
    }

    /** Finds the columns of the units and checks their types, before any row is at hand. */
    public Fields checkUnits(List<Column> units) {
        Fields fields = find("Units", WarrantyRoles.UNITS, withoutUnfit(chosen, WarrantyRoles.PRODUCED, units), units);
        boolean dated = fields.get(WarrantyRoles.IN_SERVICE).isPresent()
                || purpose == Purpose.CLAIMS
                        && fields.get(WarrantyRoles.PRODUCED).isPresent();
        return dated ? fields : find("Units", List.of(WarrantyRoles.REQUIRED_IN_SERVICE), chosen, units);
    }

    /** The same for the claims. */
    public Fields checkClaims(List<Column> units, List<Column> claims) {
        String id = Text.key(checkUnits(units).get(WarrantyRoles.SYSTEM).column());
        ColumnChoices choices = withoutUnfit(chosen, WarrantyRoles.REPORTED, claims);
        if (purpose == Purpose.AGES) {
            choices = choices.with(WarrantyRoles.COST, ColumnChoices.NONE);
        }
        // In the claims, a column "id" numbers the claims and not their units.
        if (choices.choice(WarrantyRoles.CLAIM_SYSTEM).isEmpty() && !id.equals("id")) {
            Optional<String> namesake = claims.stream()
                    .map(Column::name)
                    .filter(name -> Text.key(name).equals(id))
                    .findFirst();
            choices = choices.with(WarrantyRoles.CLAIM_SYSTEM, namesake.orElse(null));
        }
        Fields fields = find("Claims", WarrantyRoles.CLAIMS, choices, claims);
        boolean choosesParts = !settings.get(WarrantySettings.PARTS).isEmpty();
        if (choosesParts && !fields.get(WarrantyRoles.PART).isPresent()) {
            String problem = "Parts are chosen (%s), but the claims have no column of parts."
                    .formatted(WarrantySettings.PARTS.option());
            throw new InputException(problem, "Choose " + WarrantyRoles.PART.setting() + ".");
        }
        return fields;
    }

    /** Ages can do without this role, so a column that has its name but another type is simply not used. */
    private ColumnChoices withoutUnfit(ColumnChoices choices, Role role, List<Column> columns) {
        boolean unfit = columns.stream()
                .anyMatch(column -> Text.key(column.name()).equals(role.name())
                        && !role.content().accepts(column.type()));
        return unfit && purpose == Purpose.AGES && choices.choice(role).isEmpty()
                ? choices.with(role, ColumnChoices.NONE)
                : choices;
    }

    private static Fields find(String table, List<Role> roles, ColumnChoices choices, List<Column> columns) {
        try {
            return Fields.find(roles, choices, columns);
        } catch (InputException fault) {
            throw new InputException(table + ": " + fault.problem(), fault.remedy());
        }
    }

    /** The tables of rejected rows read the input again, so it must outlive them. */
    public WarrantyRecords read(Table unitTable, Table claimTable, Execution execution) {
        var ofUnits = new ColumnSearch(unitTable, checkUnits(unitTable.columns()), WarrantyRoles.UNITS);
        var ofClaims = new ColumnSearch(
                claimTable, checkClaims(unitTable.columns(), claimTable.columns()), WarrantyRoles.CLAIMS);
        var quantities = new QuantitySearch(ofUnits, ofClaims);
        quantities.find();
        Fields unitFields = ofUnits.fields();
        Fields claimFields = ofClaims.fields();
        List<DateColumn> dates = new ArrayList<>();
        DateOrder order = settings.get(WarrantySettings.DATE_ORDER);
        var unitDates = new Units.Dates(
                new DateColumn(unitTable, unitFields.get(WarrantyRoles.PRODUCED), order, dates, execution),
                new DateColumn(unitTable, unitFields.get(WarrantyRoles.IN_SERVICE), order, dates, execution),
                new DateColumn(unitTable, unitFields.get(WarrantyRoles.RETIRED), order, dates, execution));
        var claimDates = new Claims.Dates(
                new DateColumn(claimTable, claimFields.get(WarrantyRoles.DATE), order, dates, execution),
                new DateColumn(claimTable, claimFields.get(WarrantyRoles.REPORTED), order, dates, execution));
        var units = new Units(unitTable, unitFields, unitDates, purpose, settings, execution.stage(0, 0.6));
        var claims = new Claims(claimTable, claimFields, claimDates, units, settings, execution.stage(0.6, 1));
        Provenance provenance =
                Provenance.of(settings).reading(unitTable, unitFields).reading(claimTable, claimFields);
        quantities.doubtLeftovers(claims.rejections.rowCount() > units.size());
        doubtRefusals(ofClaims);
        List<Reading> readings = List.of(
                ofUnits.reading(Text.count(units.size(), "row") + " of units"),
                ofClaims.reading(Text.count(claims.rejections.rowCount(), "claim"))
                        .and(
                                dates.stream()
                                        .flatMap(column -> column.notes.stream())
                                        .toList(),
                                List.of()));
        return new WarrantyRecords(units, claims, settings, provenance, readings);
    }

    /** Warns of unused columns that mark claims which were no failures. */
    private static void doubtRefusals(ColumnSearch ofClaims) {
        for (SampledColumn column : ofClaims.leftovers(any -> true)) {
            column.values().stream()
                    .filter(value -> REFUSALS.contains(Text.key(value)))
                    .findFirst()
                    .ifPresent(value -> ofClaims.doubt(("Claims with %s in column %s were used like the rest."
                                    + " If they were no failures, remove them.")
                            .formatted(Text.quoted(value), Text.quoted(column.name()))));
        }
    }
}
