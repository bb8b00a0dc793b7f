package org.unmask.cli;

import org.unmask.execution.Execution;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.warranty.NevadaAnalysis;
import org.unmask.task.warranty.WarrantyAnalysis;

/** The command of Warranty Data. */
final class WarrantyCommand extends WarrantyInputCommand {
    WarrantyCommand() {
        super(
                "Turns units and claims, or a Nevada chart, into the history table and the life table.",
                Setting.join(WarrantyAnalysis.SETTINGS, NevadaAnalysis.SETTINGS));
    }

    @Override
    Result analyseClaims(Table unitTable, Table claimTable, Settings settings, Execution execution) {
        return new WarrantyAnalysis(settings).run(unitTable, claimTable, execution);
    }

    @Override
    Result analyseChart(Table chart, Settings settings, Execution execution) {
        return new NevadaAnalysis(settings).run(chart, execution);
    }
}
