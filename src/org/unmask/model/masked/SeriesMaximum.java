package org.unmask.model.masked;

import java.util.List;
import org.unmask.data.life.FailureRows;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.kind.fit.Summary;
import org.unmask.message.InputException;
import org.unmask.model.masked.estimation.SeriesFit;
import org.unmask.model.masked.estimation.SeriesForm;
import org.unmask.system.ComponentModel;

/** One group's maximum-likelihood fit, without limits. */
public record SeriesMaximum(LifeData data, SeriesForm form, SeriesFit maximum, Summary summary) {
    public static SeriesMaximum of(LifeTable table, Distributions distributions, Execution execution) {
        table.requireFailures();
        LifeData data = table.data();
        List<String> names = data.components();
        var form = new SeriesForm(names.stream().map(distributions::of).toList(), distributions.commonShape());
        if (!form.allowsFailureAtZero()) {
            refuseFailureAtZero(table);
        }
        execution.progress(0, "Fitting");
        SeriesFit maximum = SeriesFit.of(data, form, execution);
        Fit<ComponentModel> fit = maximum.fit();
        var summary = new Summary(
                distributions.modelName(names),
                "ml",
                data.systems(),
                data.failures(),
                maximum.parameters(),
                fit.logLikelihood(),
                0,
                Double.NaN,
                fit.maximum().converged(),
                fit.maximum().iterations());
        return new SeriesMaximum(data, form, maximum, summary);
    }

    private static void refuseFailureAtZero(LifeTable table) {
        FailureRows failures = table.failureRows();
        for (int i = 0; i < failures.size() && table.data().time(0) == 0; i++) {
            if (table.data().time(failures.dataRow(i)) == 0) {
                throw InputException.inCell(
                        failures.inputRow(i),
                        table.timeColumn(),
                        "a failure at age 0 has no likelihood unless the distribution is exponential or lfr.",
                        "If it failed on its first day, write failed-before with the time 1. If it was dead on"
                                + " arrival, leave it out and count such units separately.");
            }
        }
    }
}
