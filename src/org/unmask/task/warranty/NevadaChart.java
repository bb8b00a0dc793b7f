package org.unmask.task.warranty;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Row;
import org.unmask.table.Table;

/** Reads a Nevada chart, whose columns of returns are headed by calendar periods or by periods since shipment. */
final class NevadaChart {
    /**
     * One row of the chart.
     *
     * @param start the first day of the period of shipment
     * @param returns the counts that are not zero, by periods since shipment
     * @param firstColumn the periods since shipment of the chart's first column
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
    private static final Pattern AGE =
            Pattern.compile("(?i)(?:(m|mis|month|w|wk|week|q|quarter|y|year)|age|period)?[ _]*(\\d{1,3})");
    private static final Role RETURNS = Role.optional("returns", Role.Content.NUMBERS, "the number of units returned");
    private static final String REMEDY = "Head each column of returns with its period, as in 2025-03, 2025-W12,"
            + " 2025-Q1 or 2025, or with the periods since shipment, as in 1, 2, 3.";

    private final Table table;
    private final Fields fields;
    private final PeriodLabels shipped;
    private final PeriodLabels headings;
    private final ChartPeriod period;

    /** The first day of some period, from which all others follow. */
    private final LocalDate origin;

    private final SortedMap<LocalDate, Field> byDate = new TreeMap<>();
    private final SortedMap<Integer, Field> byAge = new TreeMap<>();
    private final List<String> ignored = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    NevadaChart(Table table, Fields fields, Settings settings, Execution execution) {
        this.table = table;
        this.fields = fields;
        DateOrder order = settings.get(WarrantySettings.DATE_ORDER);
        List<Column> free = fields.unused();
        List<String> names = free.stream().map(Column::name).toList();
        headings = PeriodLabels.read(names, order);
        shipped = readShipmentLabels(order, execution);
        period = settings.get(WarrantySettings.CHART_PERIOD).orElseGet(() -> findPeriod(names));
        requireNamedAs(period);
        origin = period.startNear(shipped.first());
        List<Column> columns = table.columns();
        for (int index = 0; index < columns.size(); index++) {
            if (free.contains(columns.get(index))) {
                addColumn(new Field(RETURNS, columns.get(index).name(), index));
            }
        }
        if (byDate.isEmpty() == byAge.isEmpty()) {
            String both = "The chart has columns for both calendar periods and periods since shipment.";
            throw new InputException(byDate.isEmpty() ? "The chart has no column of returns." : both, REMEDY);
        }
        requireNeighbours();
    }

    /** Whether a column with this heading holds returns, or their total. */
    static boolean isOfReturns(String heading) {
        return PeriodLabels.isLabel(heading) || AGE.matcher(heading.strip()).matches() || isTotal(heading);
    }

    static boolean isTotal(String text) {
        return TOTALS.contains(Text.key(text));
    }

    private PeriodLabels readShipmentLabels(DateOrder order, Execution execution) {
        Field month = fields.get(WarrantyRoles.MONTH);
        Set<String> texts = new HashSet<>();
        table.scan(execution, row -> {
            String text = month.text(row);
            if (texts.add(text) && !PeriodLabels.isLabel(text) && !isTotal(text)) {
                throw noLabel(row, month);
            }
        });
        PeriodLabels labels = PeriodLabels.read(texts, order);
        if (labels.days().isEmpty()) {
            throw new InputException("The chart has no shipments.", "Check the query or filter that made it.");
        }
        return labels;
    }

    private static InputException noLabel(Row row, Field month) {
        String text = month.text(row);
        return month.fault(row, Text.quoted(text) + whyNoLabel(text), "Write it as in 2025-03, 2025-W12 or 2025-Q1.");
    }

    private static String whyNoLabel(String text) {
        return PeriodLabels.lacksYear(text) ? " has no year." : " is not a month, nor a week, quarter or year.";
    }

    /** The columns show it best. A chart that shows nothing else is monthly. */
    private ChartPeriod findPeriod(List<String> names) {
        Optional<ChartPeriod> ofRows = shipped.period();
        if (headings.days().isEmpty()) {
            Optional<ChartPeriod> named = names.stream()
                    .flatMap(name -> unitOfAge(name).stream())
                    .findFirst()
                    .or(shipped::named);
            if (named.isEmpty() && ofRows.orElse(ChartPeriod.MONTH) != ChartPeriod.MONTH) {
                doubts.add("Shipments are a %1$s apart, so the columns were taken to count %1$ss too. If not, set %2$s."
                        .formatted(Require.id(ofRows.get()), WarrantySettings.CHART_PERIOD));
            }
            return named.or(() -> ofRows).orElse(ChartPeriod.MONTH);
        }
        ChartPeriod found = headings.period().or(() -> ofRows).orElse(ChartPeriod.MONTH);
        long months = shipped.first().getLong(ChronoField.PROLEPTIC_MONTH)
                - headings.first().getLong(ChronoField.PROLEPTIC_MONTH);
        boolean agrees = headings.named().isPresent() && ofRows.isEmpty()
                || ofRows.map(found::equals).orElse(found == ChartPeriod.WEEK || months % found.months == 0);
        return agrees ? found : ChartPeriod.MONTH;
    }

    /** The period that a heading such as "week 3" counts. */
    private static Optional<ChartPeriod> unitOfAge(String heading) {
        Matcher age = AGE.matcher(heading.strip());
        return age.matches() && age.group(1) != null
                ? Stream.of(ChartPeriod.values())
                        .filter(period -> period.name().regionMatches(true, 0, age.group(1), 0, 1))
                        .findAny()
                : Optional.empty();
    }

    private void requireNamedAs(ChartPeriod expected) {
        for (PeriodLabels edge : List.of(shipped, headings)) {
            if (edge.named().orElse(expected) != expected) {
                throw new InputException(
                        "Some of the chart's periods are %ss, and others %ss."
                                .formatted(Require.id(edge.named().get()), Require.id(expected)),
                        "Give rows and columns periods of one length, and check " + WarrantySettings.CHART_PERIOD
                                + ".");
            }
        }
    }

    private LocalDate startOf(LocalDate day) {
        return period.after(origin, period.between(origin, day));
    }

    private void addColumn(Field field) {
        String name = field.column();
        Matcher age = AGE.matcher(name.strip());
        Field same = null;
        if (headings.days().containsKey(name)) {
            same = byDate.put(startOf(headings.days().get(name)), field);
        } else if (age.matches()) {
            same = byAge.put(Integer.parseInt(age.group(2)), field);
        } else if (name.chars().anyMatch(Character::isDigit) || PeriodLabels.lacksYear(name)) {
            throw new InputException("The heading " + Text.quoted(name) + whyNoLabel(name), REMEDY);
        } else {
            ignored.add(name);
        }
        if (same != null) {
            String both = Text.quotedList(List.of(same.column(), name));
            throw new InputException(
                    "Columns " + both + " are for the same " + Require.id(period) + ".",
                    "Give each period one column, and check " + WarrantySettings.CHART_PERIOD + ".");
        }
    }

    /** A pivot table leaves out a period without returns, but columns that are never neighbours are longer periods. */
    private void requireNeighbours() {
        boolean neighbours = byDate.keySet().stream().anyMatch(start -> byDate.containsKey(period.after(start, 1)))
                || byAge.keySet().stream().anyMatch(age -> byAge.containsKey(age + 1));
        if (!neighbours && byDate.size() + byAge.size() > 1) {
            throw new InputException(
                    "The chart's columns are not consecutive " + Require.id(period) + "s.",
                    "Give each period a column, or set " + WarrantySettings.CHART_PERIOD + ".");
        }
    }

    /** Ends observation with the last period that has a cell, since a form may have yet to be filled in. */
    void endAtLastFilledPeriod(Execution execution) {
        if (byDate.isEmpty()) {
            throw new InputException(
                    "The chart's columns are %ss since shipment, which do not show when observation ended."
                            .formatted(Require.id(period)),
                    "Give " + WarrantySettings.AS_OF + ".");
        }
        Set<Field> empty = new HashSet<>(byDate.values());
        Field month = fields.get(WarrantyRoles.MONTH);
        table.scan(
                execution.quiet(), row -> empty.removeIf(field -> !field.isMissing(row) && !isTotal(month.text(row))));
        while (byDate.size() > 1 && empty.contains(byDate.get(byDate.lastKey()))) {
            ignored.add(byDate.remove(byDate.lastKey()).column());
        }
    }

    /** The chart's rows, apart from one of totals. */
    List<ChartRow> rows(Execution execution) {
        Field month = fields.get(WarrantyRoles.MONTH);
        List<ChartRow> rows = new ArrayList<>();
        table.scan(execution, row -> {
            String text = month.text(row);
            if (shipped.days().containsKey(text)) {
                rows.add(read(row, startOf(shipped.days().get(text))));
            } else if (!isTotal(text)) {
                throw noLabel(row, month);
            }
        });
        return rows;
    }

    private ChartRow read(Row row, LocalDate start) {
        Field count = fields.get(WarrantyRoles.SHIPPED);
        long units = count.whole(row, 0);
        SortedMap<Integer, Field> columns = new TreeMap<>(byAge);
        byDate.forEach((later, field) -> columns.put((int) period.between(start, later), field));
        SortedMap<Integer, Long> returns = new TreeMap<>();
        columns.forEach((age, field) -> returns.put(age, field.isMissing(row) ? 0 : field.whole(row, 0)));
        returns.values().removeIf(returned -> returned == 0);
        long returned = returns.values().stream().mapToLong(Long::longValue).sum();
        if (returned > units) {
            String problem = Text.count(units, "unit") + " were shipped, but " + returned + " came back.";
            String remedy = "Count each unit's first return only, in its own period and not cumulatively.";
            throw count.fault(row, problem, remedy);
        }
        String group = Group.nameOf(row, fields.get(WarrantyRoles.GROUP));
        return new ChartRow(row.number(), group, start, units, returns, columns.firstKey(), columns.lastKey());
    }

    ChartPeriod period() {
        return period;
    }

    /** Signs that the chart means something else than was read. */
    List<String> doubts() {
        return Stream.concat(table.doubts().stream(), doubts.stream()).toList();
    }

    /** What was assumed about the columns. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("Read the %ss of shipment from %s and the units shipped from %s."
                .formatted(
                        Require.id(period),
                        Text.quoted(fields.get(WarrantyRoles.MONTH).column()),
                        Text.quoted(fields.get(WarrantyRoles.SHIPPED).column())));
        if (!ignored.isEmpty()) {
            notes.add("Ignored, as no period or an empty last one: " + Text.quotedList(ignored) + ".");
        }
        return notes;
    }
}
