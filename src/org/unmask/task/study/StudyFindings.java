package org.unmask.task.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** Says in words what a study found. */
record StudyFindings(StudySettings settings, List<TrialSeries> all) {
    /** Coverage is called too low when it falls short by this much, and by two Monte Carlo errors more. */
    private static final double SHORTFALL = 0.02;

    Section section(String model, List<String> inheritedWarnings) {
        List<String> warnings = new ArrayList<>(inheritedWarnings);
        warnOfFailures(warnings);
        warnOfCoverage(warnings);
        List<String> notes = List.of(
                "The true model is %s. Each scenario has %s."
                        .formatted(model, Text.count(settings.dataSets(), "data set")),
                "The reliability error is the mean absolute error of a component's reliability over the observed ages."
                        + " The width is that of a typical interval, as a share of the true value.",
                "No data set is discarded: a fit without limits counts as one whose limits missed the truth.");
        return new Section("", findings(), warnings, notes, tables(), new StudyFigures(settings, all).list());
    }

    private List<String> findings() {
        List<TrialSeries> byError = all.stream()
                .filter(series -> series.method().equals(all.get(0).method()))
                .filter(series -> Double.isFinite(series.reliabilityError()))
                .sorted(Comparator.comparingDouble(TrialSeries::reliabilityError))
                .toList();
        if (byError.isEmpty()) {
            return List.of("No data set could be fitted.");
        }
        TrialSeries best = byError.get(0);
        TrialSeries worst = byError.get(byError.size() - 1);
        return best == worst
                ? List.of(describe("Estimated reliability", best))
                : List.of(
                        describe("At best, with " + best.point().describe(0) + ", estimated reliability", best),
                        describe("At worst, with " + worst.point().describe(0) + ", estimated reliability", worst));
    }

    private String describe(String subject, TrialSeries series) {
        Score score = series.overall();
        String width = Double.isFinite(score.relativeWidth())
                ? "typically span " + Text.percent(score.relativeWidth()) + " of the true value"
                : "are often open on one side";
        String error = Text.percent(series.reliabilityError()).replace("%", "");
        String coverage = Text.percent(score.coverage().value());
        return "%s is off by %s percentage points on average. The %s limits (%s) %s, and hold it in %s of cases."
                .formatted(subject, error, Text.percent(settings.confidence()), series.method(), width, coverage);
    }

    private void warnOfFailures(List<String> warnings) {
        Map<String, Integer> reasons = new TreeMap<>();
        all.forEach(series -> series.trials().forEach(trial -> reasons.merge(trial.problem(), 1, Integer::sum)));
        int fits = all.size() * settings.dataSets();
        int failed = fits - Objects.requireNonNullElse(reasons.remove(""), 0);
        if (failed > 0) {
            String commonest = Collections.max(reasons.keySet(), Comparator.comparing(reasons::get));
            warnings.add("Of %s, %d failed wholly or in part. The commonest reason: %s"
                    .formatted(Text.count(fits, "fit"), failed, commonest));
        }
    }

    private void warnOfCoverage(List<String> warnings) {
        List<String> low = new ArrayList<>();
        for (TrialSeries series : all) {
            Score.Mean coverage = series.overall().coverage();
            if (coverage.value() + 2 * coverage.error() < settings.confidence() - SHORTFALL) {
                String point = series.point().describe(0);
                String scenario = point.isEmpty() ? "" : " with " + point;
                low.add(Text.percent(coverage.value()) + " (" + series.method() + scenario + ")");
            }
        }
        if (!low.isEmpty()) {
            warnings.add("The " + Text.percent(settings.confidence()) + " limits hold the truth too seldom: "
                    + Text.list(low) + ".");
        }
    }

    private List<OutputTable> tables() {
        OutputTable overview = table(
                leadingColumns("Scenarios").number("failures", "reliability_error", "width", "coverage", "failed_fits"),
                series -> sink -> sink.add(
                        Math.rint(10 * series.meanFailures()) / 10,
                        Text.percent(series.reliabilityError()),
                        Text.percent(series.overall().relativeWidth()),
                        Text.percent(series.overall().coverage().value()),
                        Text.percent(series.overall().failed())));
        TableSpec quantities = leadingColumns("Quantities").text("component", "parameter");
        OutputTable details = table(
                quantities.number("truth", "bias", "rmse", "width", "coverage"),
                series -> sink -> series.scores()
                        .forEach(score -> sink.add(
                                score.truth().component(),
                                score.truth().parameter(),
                                score.truth().value(),
                                score.errors().bias().value(),
                                score.errors().rmse(),
                                Text.percent(score.relativeWidth()),
                                Text.percent(score.coverage().value()))));
        return all.size() == settings.methods().size() ? List.of(overview, details) : List.of(overview);
    }

    private TableSpec leadingColumns(String caption) {
        String[] factors = settings.factors().stream().map(Factor::name).toArray(String[]::new);
        return TableSpec.of(caption).number(factors).text("method");
    }

    private OutputTable table(TableSpec spec, Function<TrialSeries, Rows> rows) {
        List<Rows> parts =
                all.stream().map(series -> series.labelled(rows.apply(series))).toList();
        return new OutputTable(spec, Rows.concat(parts));
    }
}
