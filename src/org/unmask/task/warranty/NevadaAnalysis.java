package org.unmask.task.warranty;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;

/** Warranty Data for a Nevada chart: turns shipments against returns, by period, into a life table. */
public final class NevadaAnalysis implements TableAnalysis {
    public static final List<Setting<?>> SETTINGS = Setting.join(
            WarrantySettings.OBSERVATION,
            WarrantySettings.AGES,
            List.of(WarrantySettings.RETURN_AGES),
            NevadaReader.SETTINGS);

    private final Settings settings;
    private final NevadaReader reader;

    public NevadaAnalysis(Settings settings) {
        this.settings = settings;
        reader = new NevadaReader(settings);
        boolean byMeter = settings.get(WarrantySettings.AGE_UNIT) == AgeUnit.METER;
        if (byMeter && settings.get(WarrantySettings.USAGE_PER_YEAR).isEmpty()) {
            String remedy = "Give %s, or choose another unit of age (%s)."
                    .formatted(WarrantySettings.USAGE_PER_YEAR, WarrantySettings.AGE_UNIT.option());
            throw new InputException("A Nevada chart has no meter readings.", remedy);
        }
    }

    @Override
    public List<TableSpec> outputs() {
        return WarrantyTables.OUTPUTS;
    }

    @Override
    public Fields check(List<Column> columns) {
        return reader.check(columns);
    }

    @Override
    public Result run(Table table, Execution execution) {
        return new NevadaTables(reader.read(table, execution), settings).result();
    }
}
