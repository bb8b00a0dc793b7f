package org.unmask.task.warranty;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Table;
import org.unmask.table.TableScan;

/** The columns of returns in a Nevada chart: headed either by calendar months, or by months since shipment. */
final class ReturnColumns {
    private static final Pattern AGE = Pattern.compile("(?i)(?:m|mis|month|age)?[ _]*(\\d{1,3})");
    private static final Role RETURNS = Role.optional("returns", Role.Content.NUMBERS, "the number of units returned");
    private static final String REMEDY = "Head each column of returns with its month, as in 2025-03,"
            + " or with the months since shipment, as in 1, 2, 3.";

    private final SortedMap<YearMonth, Field> byMonth = new TreeMap<>();
    private final SortedMap<Integer, Field> byAge = new TreeMap<>();
    private final List<String> ignored = new ArrayList<>();

    ReturnColumns(List<Column> columns, Fields fields, DateOrder order) {
        List<Column> free = fields.unused();
        Map<String, YearMonth> months =
                NevadaMonths.read(free.stream().map(Column::name).collect(Collectors.toSet()), order);
        for (int index = 0; index < columns.size(); index++) {
            if (free.contains(columns.get(index))) {
                add(new Field(RETURNS, columns.get(index).name(), index), months);
            }
        }
        if (byMonth.isEmpty() == byAge.isEmpty()) {
            throw new InputException(
                    byMonth.isEmpty()
                            ? "The chart has no column of returns."
                            : "The chart has columns for both calendar months and months since shipment.",
                    REMEDY);
        }
        requireEveryMonth();
    }

    private void add(Field field, Map<String, YearMonth> months) {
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
            ignored.add(Text.quoted(name));
        }
        if (same != null) {
            throw new InputException(
                    "Columns %s and %s are for the same month."
                            .formatted(Text.quoted(same.column()), Text.quoted(name)),
                    "Give each month one column.");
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

    /** Leaves out the last months if they have no cell at all, as in a form that has yet to be filled in. */
    void dropEmptyTail(Table chart, Execution execution) {
        Set<Field> empty = new HashSet<>(byMonth.values());
        TableScan.rows(chart, execution.quiet(), row -> empty.removeIf(field -> !field.isMissing(row)));
        while (byMonth.size() > 1 && empty.contains(byMonth.get(byMonth.lastKey()))) {
            ignored.add(Text.quoted(byMonth.remove(byMonth.lastKey()).column()));
        }
    }

    boolean areAges() {
        return byMonth.isEmpty();
    }

    /** The columns by months since the given shipment. */
    SortedMap<Integer, Field> since(YearMonth shipment) {
        SortedMap<Integer, Field> columns = new TreeMap<>(byAge);
        byMonth.forEach((month, field) -> columns.put((int) shipment.until(month, ChronoUnit.MONTHS), field));
        return columns;
    }

    List<String> notes() {
        return ignored.isEmpty()
                ? List.of()
                : List.of("Ignored, as no month or an empty last one: " + Text.list(ignored) + ".");
    }
}
