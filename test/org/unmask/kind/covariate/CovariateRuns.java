package org.unmask.kind.covariate;

import java.util.List;
import org.unmask.kind.ModelKind;
import org.unmask.model.ModelKinds;
import org.unmask.result.Section;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Fits with options that are written as {@code --flag=text}, and ways to look into them. */
final class CovariateRuns {
    private CovariateRuns() {}

    static Result fit(ModelKind<?, ?> kind, Table table, String options) {
        return GeneratedFit.of(kind, table, options).run();
    }

    static Result lives(String dataSet, String options) {
        return fit(ModelKinds.MASKED, Tables.dataSet(dataSet), options);
    }

    /** The first row of the table of effects that has this term. */
    static Cells term(Result result, String term) {
        return Tables.rows(result.table("effects")).stream()
                .filter(row -> row.text("term").equals(term))
                .findFirst()
                .orElseThrow();
    }

    static List<String> findings(Result result) {
        return result.sections().stream()
                .map(Section::findings)
                .flatMap(List::stream)
                .toList();
    }
}
