package org.unmask.model.masked;

import java.nio.file.Path;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.Tables;

/** Short ways to run Masked Series Fit. */
final class MaskedRuns {
    private MaskedRuns() {}

    static Settings with(Family family, IntervalMethod interval) {
        return Settings.DEFAULTS
                .with(FamilySettings.DISTRIBUTION, family.id())
                .with(FitSettings.INTERVAL, Require.id(interval));
    }

    static Result run(Table table, Settings settings) {
        return new FitAnalysis<>(ModelKinds.MASKED, settings).run(table, Execution.SERIAL);
    }

    /** The path of a table that lies beside the tests. */
    static Path path(String name) {
        return Path.of("test/org/unmask/model/masked", name);
    }

    static Table file(String name) {
        return Tables.read(path(name));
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
