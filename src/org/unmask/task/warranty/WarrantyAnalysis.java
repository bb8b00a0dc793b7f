package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;

/** Warranty Data: turns a table of units and a table of claims into the history table and the life table. */
public final class WarrantyAnalysis implements Analysis {
    private static final List<Role> ROLES = Stream.concat(WarrantyRoles.UNITS.stream(), WarrantyRoles.CLAIMS.stream())
            .toList();

    public static final List<Setting<?>> SETTINGS = Setting.join(
            WarrantySettings.COMMON,
            List.of(WarrantySettings.PARTS, WarrantySettings.COUNTING, WarrantySettings.KEEP_DUPLICATES),
            Role.settings(ROLES));

    private final Settings settings;
    private final ColumnChoices chosen;

    public WarrantyAnalysis(Settings settings) {
        this.settings = settings;
        chosen = ColumnChoices.of(settings, ROLES);
        if (settings.get(WarrantySettings.AS_OF).isEmpty()) {
            throw new InputException(
                    "It is not known how long the units without claims have been observed.",
                    "Give " + WarrantySettings.AS_OF + ": the last day for which the claims are complete.");
        }
    }

    @Override
    public List<TableSpec> outputs() {
        return WarrantyTables.OUTPUTS;
    }

    /** Finds the columns of the units and checks their types, before any row is at hand. */
    public Fields checkUnits(List<Column> units) {
        return find("Units", WarrantyRoles.UNITS, chosen, units);
    }

    /** The same for the claims. */
    public Fields checkClaims(List<Column> units, List<Column> claims) {
        String id = Text.key(checkUnits(units).get(WarrantyRoles.SYSTEM).column());
        ColumnChoices choices = chosen;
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

    private static Fields find(String table, List<Role> roles, ColumnChoices choices, List<Column> columns) {
        try {
            return Fields.find(roles, choices, columns);
        } catch (InputException fault) {
            throw new InputException(table + ": " + fault.problem(), fault.remedy());
        }
    }

    /** The result's tables of rejected rows read the input again, so it must outlive them. */
    public Result run(Table unitTable, Table claimTable, Execution execution) {
        Fields unitFields = checkUnits(unitTable.columns());
        Fields claimFields = checkClaims(unitTable.columns(), claimTable.columns());
        Execution reading = execution.stage(0, 0.8);
        List<DateColumn> dates = new ArrayList<>();
        DateOrder order = settings.get(WarrantySettings.DATE_ORDER);
        var inService = new DateColumn(unitTable, unitFields.get(WarrantyRoles.IN_SERVICE), order, dates, reading);
        var retired = new DateColumn(unitTable, unitFields.get(WarrantyRoles.RETIRED), order, dates, reading);
        var date = new DateColumn(claimTable, claimFields.get(WarrantyRoles.DATE), order, dates, reading);
        var units = new Units(unitTable, unitFields, inService, retired, settings, reading.stage(0, 0.6));
        var claims = new Claims(claimTable, claimFields, date, units, settings, reading.stage(0.6, 1));

        var histories = new UnitHistories(units, claims, settings);
        var findings = new WarrantyFindings(settings, units, claims, histories, execution.stage(0.8, 1));
        return WarrantyTables.result(
                Provenance.of(settings).reading(unitTable, unitFields).reading(claimTable, claimFields),
                findings.section(notes(unitFields, claimFields, dates)),
                histories.historyRows(),
                histories.lifeRows(),
                claims.rejections.rows(),
                units.rejections.rows());
    }

    /** What was assumed about columns and dates. */
    private static List<String> notes(Fields unitFields, Fields claimFields, List<DateColumn> dates) {
        List<String> notes = new ArrayList<>(unitFields.guesses());
        notes.addAll(claimFields.guesses());
        List<String> unused = Stream.concat(unitFields.unused().stream(), claimFields.unused().stream())
                .map(Column::name)
                .toList();
        if (!unused.isEmpty()) {
            notes.add("These columns play no role: " + Text.quotedList(unused) + ".");
        }
        dates.forEach(column -> notes.addAll(column.notes));
        return notes;
    }
}
