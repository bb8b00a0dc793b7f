package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.result.Provenance;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.ColumnChoices;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Table;

/** Reads a Nevada chart, and sets aside the returns that lie outside the time observed. */
public final class NevadaReader {
    public static final List<Setting<?>> SETTINGS = Setting.join(
            WarrantySettings.OBSERVATION, List.of(WarrantySettings.SHIPPED_AT), Role.settings(WarrantyRoles.NEVADA));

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

    /** Finds the columns and checks their types, before any row is at hand. */
    public Fields check(List<Column> columns) {
        Fields named = Fields.find(WarrantyRoles.NEVADA, choices, columns);
        if (named.get(WarrantyRoles.MONTH).isPresent()) {
            return named;
        }
        // A chart that came from a pivot table often has no name above its months.
        Column first = named.unused().stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The chart has no column of months.", "Choose " + WarrantyRoles.MONTH.setting() + "."));
        List<Column> renamed = new ArrayList<>(columns);
        String name = first.name().isBlank() ? WarrantyRoles.MONTH.name() : first.name();
        renamed.set(columns.indexOf(first), new Column(name, first.type()));
        return Fields.find(WarrantyRoles.NEVADA, choices.with(WarrantyRoles.MONTH, name), renamed);
    }

    public NevadaRecords read(Table table, Execution execution) {
        Fields fields = check(table.columns());
        var chart = new NevadaChart(table, fields, settings.get(WarrantySettings.DATE_ORDER));
        if (settings.get(WarrantySettings.AS_OF).isEmpty()) {
            chart.endAtLastFilledMonth(execution);
        }
        return new NevadaRecords(
                chart, chart.rows(execution), settings, Provenance.of(settings).reading(table, fields));
    }
}
