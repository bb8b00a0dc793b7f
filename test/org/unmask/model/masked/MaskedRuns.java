package org.unmask.model.masked;

import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Family;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.Tables;

/** Short ways to run Masked Series Fit. */
final class MaskedRuns {
    private MaskedRuns() {}

    static MaskedSettings with(Family family, IntervalMethod interval) {
        return MaskedSettings.DEFAULTS
                .withDistributions(Distributions.of(family))
                .withFit(FitSettings.DEFAULTS.withInterval(interval));
    }

    static Result run(Table table, MaskedSettings settings) {
        return new MaskedAnalysis(settings).run(table, Execution.SERIAL);
    }

    /** Rows of time, status, candidates, count and last_ok, separated by spaces. */
    static Table rows(String rows) {
        StringBuilder csv = new StringBuilder("time,status,candidates,count,last_ok");
        for (String row : rows.split(" +")) {
            int cells = row.split(",", -1).length;
            csv.append('\n').append(row).append(",,1,".substring(cells == 2 ? 0 : cells == 3 ? 1 : cells - 1));
        }
        return Tables.of(csv.toString());
    }

    static double estimate(Result result, String component, String parameter) {
        return Tables.parameter(result, component, parameter).number("estimate");
    }
}
