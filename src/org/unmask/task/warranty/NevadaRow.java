package org.unmask.task.warranty;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Row;
import org.unmask.table.Table;
import org.unmask.table.TableScan;

/**
 * One row of a Nevada chart.
 *
 * @param returns the counts that are not zero, by months since shipment
 * @param firstColumn the months since shipment of the chart's first column
 * @param lastColumn the same for its last
 */
record NevadaRow(
        long row,
        String group,
        YearMonth month,
        long units,
        SortedMap<Integer, Long> returns,
        int firstColumn,
        int lastColumn) {

    private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

    /** The chart's rows, apart from one of totals. */
    static List<NevadaRow> read(
            Table chart, Fields fields, ReturnColumns columns, DateOrder order, Execution execution) {
        Field month = fields.get(WarrantyRoles.MONTH);
        Set<String> texts = new HashSet<>();
        TableScan.rows(chart, execution.stage(0, 0.5), row -> texts.add(month.text(row)));
        Map<String, YearMonth> months = NevadaMonths.read(texts, order);
        List<NevadaRow> shipments = new ArrayList<>();
        TableScan.rows(chart, execution.stage(0.5, 1), row -> {
            String text = month.text(row);
            if (months.containsKey(text)) {
                shipments.add(of(row, fields, months.get(text), columns.since(months.get(text))));
            } else if (!TOTALS.contains(Text.key(text))) {
                throw month.fault(row, Text.quoted(text) + " is not a month.", "Write it as in 2025-03.");
            }
        });
        if (shipments.isEmpty()) {
            throw new InputException("The chart has no rows.", "Check the query or filter that made it.");
        }
        return shipments;
    }

    private static NevadaRow of(Row row, Fields fields, YearMonth month, SortedMap<Integer, Field> columns) {
        Field shipped = fields.get(WarrantyRoles.SHIPPED);
        long units = shipped.whole(row, 0);
        SortedMap<Integer, Long> returns = new TreeMap<>();
        columns.forEach((age, field) -> returns.put(age, field.isMissing(row) ? 0 : field.whole(row, 0)));
        returns.values().removeIf(count -> count == 0);
        long returned = returns.values().stream().mapToLong(Long::longValue).sum();
        if (returned > units) {
            throw shipped.fault(
                    row,
                    "%s were shipped, but %d came back.".formatted(Text.count(units, "unit"), returned),
                    "Count each unit's first return only, in its own month and not cumulatively.");
        }
        Field group = fields.get(WarrantyRoles.GROUP);
        String name = group.text(row, group.isPresent() ? Group.UNNAMED : Group.WHOLE_TABLE);
        return new NevadaRow(row.number(), name, month, units, returns, columns.firstKey(), columns.lastKey());
    }
}
