package org.unmask.task.warranty;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.life.LifeRoles;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.CopiedColumns;
import org.unmask.table.Fields;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;

/** The columns of the units that are passed on: the date and month of production, and those that play no role. */
final class OtherColumns {
    private static final TableSpec PRODUCTION = TableSpec.of("").text("produced", "produced_month");

    private final Table table;
    private final TableSpec spec;
    private final boolean hasProduction;
    private final CopiedColumns copied;

    OtherColumns(Table table, Fields fields) {
        this.table = table;
        spec = spec(fields);
        hasProduction = fields.get(WarrantyRoles.PRODUCED).isPresent();
        copied = CopiedColumns.of(table.columns(), unused(fields));
    }

    private static List<Column> unused(Fields fields) {
        return fields.unused().stream()
                .filter(column -> !column.name().isBlank())
                .toList();
    }

    /** Their names and types. A name that is taken, or that a fit or a forecast would act on, gets "unit_" in front. */
    static TableSpec spec(Fields fields) {
        TableSpec spec = fields.get(WarrantyRoles.PRODUCED).isPresent() ? PRODUCTION : TableSpec.of("");
        Set<String> reserved = reservedNames(spec);
        Set<String> taken = new HashSet<>();
        for (Column column : unused(fields)) {
            String name = column.name();
            // A reader finds "entry (h)" as it finds "entry".
            while (reserved.contains(Text.key(name.split("[(\\[]", -1)[0])) || !taken.add(name)) {
                name = "unit_" + name;
            }
            spec = spec.and(CopiedColumns.typeOfCopy(column), name);
        }
        return spec;
    }

    private static Set<String> reservedNames(TableSpec own) {
        Stream<String> written = Stream.of(WarrantyTables.HISTORY, WarrantyTables.LIFE, own)
                .flatMap(table -> table.columns().stream())
                .map(Column::name);
        // The number of sockets means the same to SRP Fit.
        Stream<String> ofRoles = Stream.concat(LifeRoles.WITH_STRUCTURE.stream(), HistoryRoles.ALL.stream())
                .filter(role -> !role.equals(HistoryRoles.SOCKETS))
                .flatMap(role -> role.guesses().stream());
        return Stream.of(written, ofRoles, Stream.of("period", "ship_period"))
                .flatMap(names -> names)
                .map(Text::key)
                .collect(Collectors.toSet());
    }

    List<String> notes() {
        List<String> names = spec.columns().stream().map(Column::name).toList();
        return names.isEmpty()
                ? List.of()
                : List.of("The history and life tables end with the units' " + Text.quotedList(names) + ".");
    }

    /** Passes each row of the units that is used, with its cells in these columns. */
    void forEachUnit(Units units, BiConsumer<Integer, Object[]> action) {
        if (copied.isEmpty()) {
            units.used().forEach(row -> action.accept(row, production(units, row)));
            return;
        }
        table.forEachRow(cells -> {
            int row = (int) cells.number() - 1;
            if (units.isUsed(row)) {
                action.accept(
                        row,
                        Stream.concat(Stream.of(production(units, row)), Stream.of(copied.values(cells)))
                                .toArray());
            }
        });
    }

    private Object[] production(Units units, int row) {
        if (!hasProduction || units.produced(row) == Units.NO_DAY) {
            return new Object[hasProduction ? PRODUCTION.columns().size() : 0];
        }
        var date = LocalDate.ofEpochDay(units.produced(row));
        return new Object[] {date.toString(), YearMonth.from(date).toString()};
    }
}
