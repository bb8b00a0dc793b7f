package org.unmask.task.warranty;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.Table;

/** Reads a Nevada chart, whose columns of returns are headed by calendar months or by months since shipment. */
final class NevadaChart {
    /**
     * One row of the chart.
     *
     * @param returns the counts that are not zero, by months since shipment
     * @param firstColumn the months since shipment of the chart's first column
     * @param lastColumn the same for its last
     */
    record ChartRow(
            long number,
            String group,
            LocalDate start,
            long units,
            SortedMap<Integer, Long> returns,
            int firstColumn,
            int lastColumn) {}

    private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");
    private static final Pattern AGE = Pattern.compile("(?i)(?:m|mis|month|age)?[ _]*(\\d{1,3})");
    private static final Role RETURNS = Role.optional("returns", Role.Content.NUMBERS, "the number of units returned");
    private static final String REMEDY = "Head each column of returns with its month, as in 2025-03,"
            + " or with the months since shipment, as in 1, 2, 3.";

    private final Table table;
    private final Fields fields;
    private final DateOrder givenOrder;
    private final SortedMap<YearMonth, Field> byMonth = new TreeMap<>();
    private final SortedMap<Integer, Field> byAge = new TreeMap<>();
    private final List<String> ignored = new ArrayList<>();

    NevadaChart(Table table, Fields fields, DateOrder givenOrder) {
        this.table = table;
        this.fields = fields;
        this.givenOrder = givenOrder;
        List<Column> columns = table.columns();
        List<Column> free = fields.unused();
        Map<String, YearMonth> months =
                readMonths(free.stream().map(Column::name).toList());
        for (int index = 0; index < columns.size(); index++) {
            if (free.contains(columns.get(index))) {
                addColumn(new Field(RETURNS, columns.get(index).name(), index), months);
            }
        }
        if (byMonth.isEmpty() == byAge.isEmpty()) {
            String both = "The chart has columns for both calendar months and months since shipment.";
            throw new InputException(byMonth.isEmpty() ? "The chart has no column of returns." : both, REMEDY);
        }
        requireEveryMonth();
    }

    private void addColumn(Field field, Map<String, YearMonth> months) {
        String name = field.column();
        Matcher age = AGE.matcher(name.strip());
        Field same = null;
        if (months.containsKey(name)) {
            same = byMonth.put(months.get(name), field);
        } else if (age.matches()) {
            same = byAge.put(Integer.parseInt(age.group(1)), field);
        } else if (name.chars().anyMatch(Character::isDigit)) {
            throw new InputException("The heading " + Text.quoted(name) + " is not a month.", REMEDY);
        } else {
            ignored.add(name);
        }
        if (same != null) {
            String both = Text.quotedList(List.of(same.column(), name));
            throw new InputException("Columns " + both + " are for the same month.", "Give each month one column.");
        }
    }

    /** A pivot table leaves out a month without returns, but columns that are never neighbours are quarters. */
    private void requireEveryMonth() {
        boolean neighbours = byMonth.keySet().stream().anyMatch(month -> byMonth.containsKey(month.plusMonths(1)))
                || byAge.keySet().stream().anyMatch(age -> byAge.containsKey(age + 1));
        if (!neighbours && byMonth.size() + byAge.size() > 1) {
            throw new InputException(
                    "The chart's columns are not consecutive months.",
                    "Give each month a column. For other periods, write a life table with failed-before rows.");
        }
    }

    /** Ends observation with the last month that has a cell, since a form may have yet to be filled in. */
    void endAtLastFilledMonth(Execution execution) {
        if (byMonth.isEmpty()) {
            throw new InputException(
                    "The chart's columns are months since shipment, which do not show when observation ended.",
                    "Give " + WarrantySettings.AS_OF + ".");
        }
        Set<Field> empty = new HashSet<>(byMonth.values());
        table.scan(execution.quiet(), row -> empty.removeIf(field -> !field.isMissing(row)));
        while (byMonth.size() > 1 && empty.contains(byMonth.get(byMonth.lastKey()))) {
            ignored.add(byMonth.remove(byMonth.lastKey()).column());
        }
    }

    /** The chart's rows, apart from one of totals. */
    List<ChartRow> rows(Execution execution) {
        Field month = fields.get(WarrantyRoles.MONTH);
        Set<String> texts = new HashSet<>();
        table.scan(execution.stage(0, 0.5), row -> texts.add(month.text(row)));
        Map<String, YearMonth> months = readMonths(texts);
        List<ChartRow> shipments = new ArrayList<>();
        table.scan(execution.stage(0.5, 1), row -> {
            String text = month.text(row);
            if (months.containsKey(text)) {
                shipments.add(shipment(row, months.get(text)));
            } else if (!TOTALS.contains(Text.key(text))) {
                throw month.fault(row, Text.quoted(text) + " is not a month.", "Write it as in 2025-03.");
            }
        });
        if (shipments.isEmpty()) {
            throw new InputException("The chart has no rows.", "Check the query or filter that made it.");
        }
        return shipments;
    }

    private ChartRow shipment(Row row, YearMonth month) {
        Field shipped = fields.get(WarrantyRoles.SHIPPED);
        long units = shipped.whole(row, 0);
        SortedMap<Integer, Field> columns = new TreeMap<>(byAge);
        byMonth.forEach((later, field) -> columns.put((int) month.until(later, ChronoUnit.MONTHS), field));
        SortedMap<Integer, Long> returns = new TreeMap<>();
        columns.forEach((age, field) -> returns.put(age, field.isMissing(row) ? 0 : field.whole(row, 0)));
        returns.values().removeIf(count -> count == 0);
        long returned = returns.values().stream().mapToLong(Long::longValue).sum();
        if (returned > units) {
            String problem = Text.count(units, "unit") + " were shipped, but " + returned + " came back.";
            String remedy = "Count each unit's first return only, in its own month and not cumulatively.";
            throw shipped.fault(row, problem, remedy);
        }
        String group = Group.nameOf(row, fields.get(WarrantyRoles.GROUP));
        return new ChartRow(row.number(), group, month.atDay(1), units, returns, columns.firstKey(), columns.lastKey());
    }

    ChartPeriod period() {
        return ChartPeriod.MONTH;
    }

    /** What was assumed about the columns. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(fields.guesses());
        if (!ignored.isEmpty()) {
            notes.add("Ignored, as no month or an empty last one: " + Text.quotedList(ignored) + ".");
        }
        return notes;
    }

    /**
     * The month of each text along one edge that spells one. Where 01/02/2025 might be either, the order is the one
     * under which the texts fall in the most months.
     */
    private Map<String, YearMonth> readMonths(Collection<String> texts) {
        Map<String, DateText> dates = new TreeMap<>();
        texts.forEach(text -> dates.put(text, DateText.ofMonth(text)));
        if (givenOrder != DateOrder.AUTO) {
            return months(dates, givenOrder);
        }
        List<Map<String, YearMonth>> readings = DateText.ORDERS.stream()
                .filter(order -> dates.values().stream()
                        .allMatch(date -> date.usual().isEmpty() || date.usual().contains(order)))
                .map(order -> months(dates, order))
                .distinct()
                .sorted(Comparator.comparingInt(NevadaChart::monthCount).reversed())
                .toList();
        boolean tied = readings.size() > 1 && monthCount(readings.get(0)) == monthCount(readings.get(1));
        if (readings.isEmpty() || tied) {
            String problem = dates.entrySet().stream()
                    .filter(date -> date.getValue().dates(DateText.ORDERS).size() > 1)
                    .map(date -> DateColumn.ambiguity(date.getKey(), date.getValue()))
                    .findFirst()
                    .orElse("The chart's months mix date orders.");
            throw new InputException(problem, DateColumn.ORDER_REMEDY);
        }
        return readings.get(0);
    }

    private static Map<String, YearMonth> months(Map<String, DateText> dates, DateOrder order) {
        Map<String, YearMonth> months = new HashMap<>();
        dates.forEach((text, date) -> {
            if (date.readings().containsKey(order)) {
                months.put(text, YearMonth.from(date.readings().get(order)));
            }
        });
        return months;
    }

    private static int monthCount(Map<String, YearMonth> months) {
        return new HashSet<>(months.values()).size();
    }
}
