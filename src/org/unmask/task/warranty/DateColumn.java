package org.unmask.task.warranty;

import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.table.Field;
import org.unmask.table.Row;
import org.unmask.table.Table;

/**
 * Reads a column of dates, date-times or date text as days since 1970. A date-time gives the day that it shows, in its
 * own zone. Text such as 03/04/2025 follows the order that the column's other dates show, or else that of the columns
 * that came with it.
 */
final class DateColumn {
    static final int MISSING = Integer.MAX_VALUE;
    static final int UNREADABLE = Integer.MIN_VALUE;
    static final String ORDER_REMEDY =
            "Give the date order (" + WarrantySettings.DATE_ORDER.option("dmy, mdy or ymd") + ").";

    /** Databases write "no date" as zeros, or as the first day that they can hold. */
    private static final Pattern ZEROS = Pattern.compile("[0\\-/.: ]+");

    private static final long EARLIEST_DAY = LocalDate.of(1901, 1, 1).toEpochDay();
    private static final long LATEST_DAY = LocalDate.of(9998, 12, 31).toEpochDay();
    private static final int MOST_REMEMBERED = 1 << 17;

    private final Table table;
    private final Field field;
    private final DateOrder given;
    private final List<DateColumn> related;
    private final Execution execution;
    private final Map<String, Integer> remembered = new HashMap<>();
    /** What was assumed in reading the rows so far. */
    final Set<String> notes = new TreeSet<>();

    private Set<DateOrder> fitting;

    /** @param related the date columns of the same input, to which this one adds itself */
    DateColumn(Table table, Field field, DateOrder given, List<DateColumn> related, Execution execution) {
        this.table = table;
        this.field = field;
        this.given = given;
        this.related = related;
        this.execution = execution.quiet();
        related.add(this);
    }

    /** The row's day, {@link #MISSING} or {@link #UNREADABLE}. */
    int day(Row row) {
        if (field.isMissing(row)) {
            return MISSING;
        }
        if (row.cell(field.index()) instanceof TemporalAccessor moment) {
            return day(LocalDate.from(moment));
        }
        String text = DateText.withoutTime(field.text(row));
        Integer day = remembered.get(text);
        if (day == null) {
            day = ZEROS.matcher(text).matches() ? MISSING : day(read(text, row));
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(text, day);
            }
        }
        return day;
    }

    private static int day(LocalDate date) {
        if (date == null) {
            return UNREADABLE;
        }
        return date.toEpochDay() < EARLIEST_DAY || date.toEpochDay() > LATEST_DAY ? MISSING : (int) date.toEpochDay();
    }

    private LocalDate read(String text, Row row) {
        DateText date = DateText.ofDay(text);
        if (date.usual().size() == DateText.ORDERS.size() && DateText.isSerial(text)) {
            notes.add("Numbers in column %s were read as a spreadsheet's days since 1900."
                    .formatted(Text.quoted(field.column())));
        }
        if (given != DateOrder.AUTO) {
            return date.readings().get(given);
        }
        return date.usual().isEmpty() ? null : date.sole().orElseGet(() -> settle(date, text, row));
    }

    private LocalDate settle(DateText date, String text, Row row) {
        Set<DateOrder> orders = new HashSet<>(fitting());
        if (orders.isEmpty()) {
            String problem = Text.quoted(text.strip()) + " is ambiguous, since the column mixes date orders.";
            throw field.fault(row, problem, ORDER_REMEDY);
        }
        if (date.dates(orders).size() > 1 && text.contains(".") && orders.contains(DateOrder.DMY)) {
            orders = Set.of(DateOrder.DMY);
        } else if (date.dates(orders).size() > 1) {
            for (DateColumn other : related) {
                orders.retainAll(other.fitting());
            }
        }
        if (date.dates(orders).size() != 1) {
            throw field.fault(row, ambiguity(text, date), ORDER_REMEDY);
        }
        String order = Require.id(Collections.min(orders)) + " (" + WarrantySettings.DATE_ORDER.option() + ")";
        notes.add("Dates in column " + Text.quoted(field.column()) + " were read in the order " + order + ".");
        return date.dates(orders).get(0);
    }

    /** The problem with a text that spells several dates, to follow the cell's place in a message. */
    static String ambiguity(String text, DateText date) {
        List<String> dates =
                date.dates(DateText.ORDERS).stream().map(LocalDate::toString).toList();
        return "%s is ambiguous: it may be %s.".formatted(Text.quoted(text.strip()), String.join(" or ", dates));
    }

    /** The orders under which every date in the column exists. */
    private Set<DateOrder> fitting() {
        if (fitting == null) {
            fitting = new HashSet<>(DateText.ORDERS);
            Set<String> seen = new HashSet<>();
            if (field.isPresent()) {
                table.scan(execution, row -> survey(row, seen));
            }
        }
        return fitting;
    }

    private void survey(Row row, Set<String> seen) {
        if (row.cell(field.index()) instanceof String cell) {
            String text = DateText.withoutTime(cell);
            if (seen.size() < MOST_REMEMBERED ? seen.add(text) : !seen.contains(text)) {
                Set<DateOrder> usual = DateText.ofDay(text).usual();
                fitting.retainAll(usual.isEmpty() ? DateText.ORDERS : usual);
            }
        }
    }
}
