package org.unmask.task.warranty;

import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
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
    private final WarrantySettings settings;

    public WarrantyAnalysis(WarrantySettings settings) {
        if (settings.asOf().isEmpty()) {
            throw new InputException(
                    "It is not known how long the units without claims have been observed.",
                    "Give " + WarrantySettings.AS_OF + ": the last day for which the claims are complete.");
        }
        this.settings = settings;
    }

    @Override
    public List<TableSpec> outputs() {
        return WarrantyTables.OUTPUTS;
    }

    /** Finds the columns of the units and checks their types, before any row is at hand. */
    public Fields checkUnits(List<Column> units) {
        return find("Units", WarrantyRoles.UNITS, settings.columns(), units);
    }

    /** The same for the claims. */
    public Fields checkClaims(List<Column> units, List<Column> claims) {
        String id = Text.key(checkUnits(units).get(WarrantyRoles.SYSTEM).column());
        ColumnChoices choices = settings.columns();
        // A claims table's own "id" numbers the claims.
        if (choices.choice(WarrantyRoles.CLAIM_SYSTEM).isEmpty() && !id.equals("id")) {
            Optional<String> namesake = claims.stream()
                    .map(Column::name)
                    .filter(name -> Text.key(name).equals(id))
                    .findFirst();
            choices = choices.with(WarrantyRoles.CLAIM_SYSTEM, namesake.orElse(null));
        }
        Fields fields = find("Claims", WarrantyRoles.CLAIMS, choices, claims);
        if (!settings.claims().parts().isEmpty()
                && !fields.get(WarrantyRoles.PART).isPresent()) {
            throw new InputException(
                    "Parts are chosen (--part), but the claims have no column of parts.",
                    "Choose " + WarrantyRoles.PART.setting() + ".");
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
        Export export = Export.of(
                unitTable,
                checkUnits(unitTable.columns()),
                claimTable,
                checkClaims(unitTable.columns(), claimTable.columns()),
                settings.dateOrder(),
                execution);
        Units units = Units.read(export, settings, execution.stage(0, 0.5));
        Claims claims = Claims.read(export, units, settings, execution.stage(0.5, 0.8));
        var timelines = new Timelines(units, claims, settings);
        var census = new WarrantyTotals(units, claims, timelines, execution.stage(0.8, 1));
        return WarrantyTables.result(
                new WarrantyAccount(settings, units, claims, timelines, census).section(export.notes()),
                timelines.history(),
                timelines.life(),
                claims.rejections().rows(),
                units.rejections().rows());
    }
}
