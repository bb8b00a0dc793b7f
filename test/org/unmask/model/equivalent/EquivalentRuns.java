package org.unmask.model.equivalent;

import java.nio.file.Path;
import org.unmask.model.ModelKinds;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;

/** Runs Equivalent-Failure EM on small tables. */
final class EquivalentRuns {
    private EquivalentRuns() {}

    /** Options are written as {@code --flag=text}, with spaces between. */
    static Result run(Table table, String options) {
        return GeneratedFit.of(ModelKinds.EQUIVALENT, table, "--seed=1 " + options)
                .run();
    }

    /** The header and the rows are separated by slashes. */
    static Result run(String rows, String options) {
        return run(Tables.of(rows.replace('/', '\n')), options);
    }

    static Table file(String name) {
        return Tables.read(Path.of("test/org/unmask/model", name));
    }

    static double estimate(Result result, String component, String parameter) {
        return Tables.parameter(result, component, parameter).number("estimate");
    }

    static String findings(Result result) {
        return String.join(" ", result.sections().get(0).findings());
    }
}
