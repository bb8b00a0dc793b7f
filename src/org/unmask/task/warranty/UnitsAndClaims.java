package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.table.Fields;
import org.unmask.table.Table;

/** The two input tables, with their columns found. */
record UnitsAndClaims(
        Table units,
        Fields unitFields,
        Table claims,
        Fields claimFields,
        DateColumn inService,
        DateColumn retired,
        DateColumn date) {

    static UnitsAndClaims of(
            Table units, Fields unitFields, Table claims, Fields claimFields, DateOrder order, Execution execution) {
        List<DateColumn> related = new ArrayList<>();
        return new UnitsAndClaims(
                units,
                unitFields,
                claims,
                claimFields,
                new DateColumn(units, unitFields.get(WarrantyRoles.IN_SERVICE), order, related, execution),
                new DateColumn(units, unitFields.get(WarrantyRoles.RETIRED), order, related, execution),
                new DateColumn(claims, claimFields.get(WarrantyRoles.DATE), order, related, execution));
    }

    /** What was assumed about columns and dates in reading the rows so far. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(unitFields.guesses());
        notes.addAll(claimFields.guesses());
        List<String> unused = Stream.concat(unitFields.unused().stream(), claimFields.unused().stream())
                .map(column -> Text.quoted(column.name()))
                .toList();
        if (!unused.isEmpty()) {
            notes.add("These columns play no role: " + Text.list(unused) + ".");
        }
        Stream.of(inService, retired, date).map(DateColumn::notes).forEach(notes::addAll);
        return notes;
    }
}
