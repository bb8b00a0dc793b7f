package org.unmask.task.warranty;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.result.Section;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;

/** Warranty Data: turns a table of units and a table of claims into the history table and the life table. */
public final class WarrantyAnalysis implements Analysis {
    public static final List<Setting<?>> SETTINGS = Setting.join(
            WarrantySettings.OBSERVATION,
            WarrantySettings.AGES,
            List.of(WarrantySettings.COUNTING),
            WarrantyReader.SETTINGS);

    private final Settings settings;
    private final WarrantyReader reader;

    public WarrantyAnalysis(Settings settings) {
        this.settings = settings;
        reader = new WarrantyReader(WarrantyReader.Purpose.AGES, settings);
    }

    @Override
    public List<TableSpec> outputs() {
        return WarrantyTables.OUTPUTS;
    }

    /** The outputs with the columns that these units pass on. */
    public List<TableSpec> outputs(List<Column> units) {
        return WarrantyTables.outputs(OtherColumns.spec(checkUnits(units)));
    }

    /** Finds the columns of the units and checks their types, before any row is at hand. */
    public Fields checkUnits(List<Column> units) {
        return reader.checkUnits(units);
    }

    /** The same for the claims. */
    public Fields checkClaims(List<Column> units, List<Column> claims) {
        return reader.checkClaims(units, claims);
    }

    /** The result's tables read the input again, so it must outlive them. */
    public Result run(Table unitTable, Table claimTable, Execution execution) {
        WarrantyRecords records = reader.read(unitTable, claimTable, execution.stage(0, 0.8));
        var histories = new UnitHistories(records.units(), records.claims(), settings);
        var findings = new WarrantyFindings(settings, records, histories, execution.stage(0.8, 1));
        var others = new OtherColumns(unitTable, checkUnits(unitTable.columns()));
        Section section = findings.section(others.notes());
        var tables = new UnitTables(records.units(), histories, others, section.warnings());
        return WarrantyTables.result(
                outputs(unitTable.columns()),
                records.provenance(),
                section,
                tables.history(),
                tables.life(),
                records.rejectedClaims().rows(),
                records.rejectedUnits().rows());
    }
}
