package org.unmask.cli;

import org.unmask.execution.Execution;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.claims.ClaimsAnalysis;

/** The command of Claims Forecast. */
final class ClaimsCommand extends WarrantyInputCommand {
    ClaimsCommand() {
        super(
                "Forecasts claims, their cost and the reserve from units and"
                        + " claims, or a Nevada chart, and finds bad lots.",
                Setting.join(ClaimsAnalysis.SETTINGS, ClaimsAnalysis.CHART_SETTINGS));
    }

    @Override
    Result analyseClaims(Table unitTable, Table claimTable, Settings settings, Execution execution) {
        return new ClaimsAnalysis(settings).run(unitTable, claimTable, execution);
    }

    @Override
    Result analyseChart(Table chart, Settings settings, Execution execution) {
        return new ClaimsAnalysis(settings).run(chart, execution);
    }
}
