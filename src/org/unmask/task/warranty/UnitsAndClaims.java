package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Table;

/**
 * The two input tables, read.
 *
 * @param notes what was assumed about columns and dates
 */
record UnitsAndClaims(Units units, Claims claims, List<String> notes) {
    static UnitsAndClaims read(
            Table unitTable,
            Fields unitFields,
            Table claimTable,
            Fields claimFields,
            WarrantySettings settings,
            Execution execution) {
        List<DateColumn> dates = new ArrayList<>();
        DateOrder order = settings.dateOrder();
        var inService = new DateColumn(unitTable, unitFields.get(WarrantyRoles.IN_SERVICE), order, dates, execution);
        var retired = new DateColumn(unitTable, unitFields.get(WarrantyRoles.RETIRED), order, dates, execution);
        var date = new DateColumn(claimTable, claimFields.get(WarrantyRoles.DATE), order, dates, execution);
        var units = new Units(unitTable, unitFields, inService, retired, settings, execution.stage(0, 0.6));
        var claims = new Claims(claimTable, claimFields, date, units, settings, execution.stage(0.6, 1));

        List<String> notes = new ArrayList<>(unitFields.guesses());
        notes.addAll(claimFields.guesses());
        List<String> unused = Stream.concat(unitFields.unused().stream(), claimFields.unused().stream())
                .map(Column::name)
                .toList();
        if (!unused.isEmpty()) {
            notes.add("These columns play no role: " + Text.quotedList(unused) + ".");
        }
        dates.forEach(column -> notes.addAll(column.notes()));
        return new UnitsAndClaims(units, claims, notes);
    }
}
