package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.result.Provenance;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Table;

/** Reads a Nevada chart, and sets aside the returns that lie outside the time observed. */
public final class NevadaReader {
    public static final List<Setting<?>> SETTINGS = Setting.join(
            WarrantySettings.OBSERVATION,
            List.of(WarrantySettings.SHIPPED_AT, WarrantySettings.CHART_PERIOD),
            Role.settings(WarrantyRoles.NEVADA));

    private static final int SAMPLE_ROWS = 20;

    private final Settings settings;
    private final ColumnChoices choices;

    public NevadaReader(Settings settings) {
        this.settings = settings;
        choices = ColumnChoices.of(settings, WarrantyRoles.NEVADA);
        boolean hasParts = !settings.get(WarrantySettings.PARTS).isEmpty();
        if (hasParts || settings.get(WarrantySettings.WARRANTY_METER).isPresent()) {
            String remedy = "Leave out %s and %s.".formatted(WarrantySettings.PARTS, WarrantySettings.WARRANTY_METER);
            throw new InputException("A Nevada chart has neither parts nor meter readings.", remedy);
        }
    }

    /** Finds the columns by their names and checks their types, before any row is at hand. */
    public Fields check(List<Column> columns) {
        return Fields.find(WarrantyRoles.NEVADA, choices, columns);
    }

    public NevadaRecords read(Table table, Execution execution) {
        Fields fields = find(table);
        var chart = new NevadaChart(table, fields, settings, execution.stage(0, 0.5));
        if (settings.get(WarrantySettings.AS_OF).isEmpty()) {
            chart.endAtLastFilledPeriod(execution);
        }
        Provenance provenance = Provenance.of(settings).reading(table, fields);
        return new NevadaRecords(chart, chart.rows(execution.stage(0.5, 1)), settings, provenance);
    }

    /** Finds the periods and the shipments by what the columns hold, where their names do not tell. */
    private Fields find(Table table) {
        // A chart that came from a pivot table often has no name above its periods.
        List<Column> columns = new ArrayList<>(table.columns());
        IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).name().isBlank())
                .findFirst()
                .ifPresent(i ->
                        columns.set(i, new Column("(unnamed)", columns.get(i).type())));
        ColumnChoices found = choices;
        Fields named = check(columns);
        List<Sample> free = named.unused().stream()
                .filter(column -> !NevadaChart.isOfReturns(column.name()))
                .map(column -> Sample.of(table, column.name(), columns.indexOf(column)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!named.get(WarrantyRoles.MONTH).isPresent()) {
            // A year, or a spreadsheet's day, could also be a number of units.
            Sample periods = free.stream()
                    .min(Comparator.comparing((Sample each) -> !each.periods).thenComparing(Sample::numbers))
                    .orElseThrow(() -> missing(WarrantyRoles.MONTH));
            free.remove(periods);
            found = found.with(WarrantyRoles.MONTH, periods.name);
        }
        if (!named.get(WarrantyRoles.SHIPPED).isPresent()) {
            free.removeIf(each -> !each.numbers);
            if (free.size() != 1) {
                throw missing(WarrantyRoles.SHIPPED);
            }
            found = found.with(WarrantyRoles.SHIPPED, free.get(0).name);
        }
        return Fields.find(WarrantyRoles.NEVADA, found, columns);
    }

    private static InputException missing(Role role) {
        return new InputException(
                "It is not clear which column of the chart holds " + role.meaning() + ".",
                "Choose " + role.setting() + ".");
    }

    /** Whether the first cells of a column are all labels of periods, and whether they are all numbers. */
    private record Sample(String name, boolean periods, boolean numbers) {
        static Sample of(Table table, String name, int index) {
            var field = new Field(WarrantyRoles.MONTH, name, index);
            List<String> texts = new ArrayList<>();
            List<Double> values = new ArrayList<>();
            table.head(SAMPLE_ROWS, row -> {
                if (!field.isMissing(row) && !NevadaChart.isTotal(field.text(row))) {
                    texts.add(field.text(row));
                    values.add(row.real(index));
                }
            });
            return new Sample(
                    name,
                    !texts.isEmpty()
                            && texts.stream()
                                    .allMatch(text -> PeriodLabels.isLabel(text) || PeriodLabels.lacksYear(text)),
                    !texts.isEmpty() && values.stream().allMatch(Double::isFinite));
        }
    }
}
