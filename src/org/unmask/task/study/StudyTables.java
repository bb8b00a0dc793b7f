package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The tables of a study. Each starts with the scenario's number, a column for each factor, and the method. */
final class StudyTables {
    private StudyTables() {}

    /** One row for each quantity, and one for all together. */
    static TableSpec study(List<Factor> factors) {
        return leadingColumns("study", factors)
                .text("component", "parameter")
                .number("truth", "bias", "bias_mc_error", "median_bias", "rmse")
                .number("coverage", "coverage_mc_error", "coverage_of_limits", "median_width", "relative_width")
                .number("reliability_mae", "reliability_mae_mc_error")
                .number("failed_share", "no_limits_share", "open_share", "mean_failures")
                .integer("data_sets");
    }

    /** One row for each data set and quantity. */
    static TableSpec estimates(List<Factor> factors) {
        return leadingColumns("estimates", factors)
                .integer("data_set")
                .text("seed", "component", "parameter")
                .number("truth", "estimate", "lower", "upper")
                .bool("covered")
                .text("notes");
    }

    private static TableSpec leadingColumns(String name, List<Factor> factors) {
        String[] keys =
                factors.stream().map(factor -> factor.key().replace('-', '_')).toArray(String[]::new);
        return TableSpec.of(name).integer("scenario").number(keys).text("method");
    }

    /** A series' rows of {@link #study}, without the scenario's number. */
    static Rows studyRows(TrialSeries series) {
        List<Score> all = new ArrayList<>(series.scores());
        all.add(0, series.overall());
        double meanFailures = series.meanFailures();
        int dataSets = series.trials().size();
        return series.labelled(sink -> all.forEach(score -> sink.add(score.cells(meanFailures, dataSets))));
    }

    /** A series' rows of {@link #estimates}, without the scenario's number. A seed is text, to stay exact. */
    static Rows estimateRows(TrialSeries series, IntToLongFunction seedOfDataSet) {
        return series.labelled(sink -> {
            for (int dataSet = 0; dataSet < series.trials().size(); dataSet++) {
                Trial trial = series.trials().get(dataSet);
                String seed = Long.toString(seedOfDataSet.applyAsLong(dataSet));
                for (int i = 0; i < series.scores().size(); i++) {
                    Score.Truth truth = series.scores().get(i).truth();
                    sink.add(
                            dataSet + 1,
                            seed,
                            truth.component(),
                            truth.parameter(),
                            truth.value(),
                            trial.values()[i],
                            trial.lower()[i],
                            trial.upper()[i],
                            trial.covers(i, truth.value()),
                            trial.note(i));
                }
            }
        });
    }
}
