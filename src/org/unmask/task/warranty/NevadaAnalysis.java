package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.result.Provenance;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Role;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;

/** Warranty Data for a Nevada chart: turns shipments by month against returns by month into a life table. */
public final class NevadaAnalysis implements TableAnalysis {
    public static final List<Setting<?>> SETTINGS = Setting.join(
            WarrantySettings.COMMON, List.of(WarrantySettings.SHIPPED_AT), Role.settings(WarrantyRoles.NEVADA));

    private final WarrantySettings settings;
    private final Provenance provenance;

    public NevadaAnalysis(Settings entered) {
        settings = WarrantySettings.of(entered, WarrantyRoles.NEVADA);
        provenance = Provenance.of(entered);
        if (!settings.parts().isEmpty() || settings.cover().meter().isPresent()) {
            throw new InputException(
                    "A Nevada chart has neither parts nor meter readings.",
                    "Leave out %s and %s.".formatted(WarrantySettings.PARTS, WarrantySettings.WARRANTY_METER));
        }
        if (settings.ageUnit() == AgeUnit.METER && settings.usagePerYear().isEmpty()) {
            throw new InputException(
                    "A Nevada chart has no meter readings.",
                    "Give %s, or choose another unit of age (%s)."
                            .formatted(WarrantySettings.USAGE_PER_YEAR, WarrantySettings.AGE_UNIT.option()));
        }
    }

    @Override
    public List<TableSpec> outputs() {
        return WarrantyTables.OUTPUTS;
    }

    @Override
    public Fields check(List<Column> columns) {
        Fields named = Fields.find(WarrantyRoles.NEVADA, settings.columns(), columns);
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
        return Fields.find(WarrantyRoles.NEVADA, settings.columns().with(WarrantyRoles.MONTH, name), renamed);
    }

    @Override
    public Result run(Table table, Execution execution) {
        Fields fields = check(table.columns());
        var chart = new NevadaChart(table, fields, settings.dateOrder());
        if (settings.asOf().isEmpty()) {
            if (chart.countsFromShipment()) {
                throw new InputException(
                        "The chart's columns are months since shipment, which do not show when observation ended.",
                        "Give " + WarrantySettings.AS_OF + ".");
            }
            chart.dropEmptyTail(execution);
        }
        var tables = new NevadaTables(chart.shipments(execution), settings);
        return tables.result(provenance.reading(table, fields), chart.notes());
    }
}
