package org.unmask.task.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.unmask.kind.simulate.Formula;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** Says in words what a study found. */
record StudyFindings(StudySettings settings, FactorGrid grid, List<TrialSeries> all) {
    /** Coverage is called too low when it falls short by this much, and by two Monte Carlo errors more. */
    private static final double SHORTFALL = 0.02;

    Section section(Formula<?> formula, List<String> inheritedWarnings) {
        List<String> warnings = new ArrayList<>(inheritedWarnings);
        warnOfFailures(warnings);
        warnOfCoverage(warnings);
        List<String> notes = List.of(
                "The true model is %s. Each scenario has %s."
                        .formatted(formula, Text.count(settings.dataSets(), "data set")),
                "The reliability error is the mean absolute error of a component's reliability over the observed ages."
                        + " The width is that of a typical interval, as a share of the true value.",
                "No data set is discarded: a fit without limits counts as one whose limits missed the truth.");
        return new Section(
                "",
                findings(),
                warnings,
                notes,
                tables(),
                new StudyFigures(settings.fit().confidence(), grid, all).list());
    }

    private List<String> findings() {
        List<TrialSeries> byError = all.stream()
                .filter(series -> series.method().equals(all.get(0).method()))
                .filter(series ->
                        Double.isFinite(series.overall().reliabilityError().value()))
                .sorted(Comparator.comparingDouble(
                        series -> series.overall().reliabilityError().value()))
                .toList();
        if (byError.isEmpty()) {
            return List.of("No data set could be fitted.");
        }
        TrialSeries best = byError.get(0);
        TrialSeries worst = byError.get(byError.size() - 1);
        return best == worst
                ? List.of(describe("", best))
                : List.of(describe("At best", best), describe("At worst", worst));
    }

    private String describe(String lead, TrialSeries series) {
        Score score = series.overall();
        String width = Double.isFinite(score.relativeWidth())
                ? "typically span " + Text.percent(score.relativeWidth()) + " of the true value"
                : "are often open on one side";
        return ("%s is off by %s percentage points on average. The %s limits (%s) %s, and hold it in %s of cases.")
                .formatted(
                        lead.isEmpty()
                                ? "Estimated reliability"
                                : lead + ", with " + grid.describe(series.point(), 0) + ", estimated reliability",
                        Text.percent(score.reliabilityError().value()).replace("%", ""),
                        Text.percent(settings.fit().confidence()),
                        series.method(),
                        width,
                        Text.percent(score.coverage().value()));
    }

    private void warnOfFailures(List<String> warnings) {
        Map<String, Integer> reasons = new TreeMap<>();
        all.stream()
                .flatMap(series -> series.trials().stream())
                .filter(trial -> !trial.problem().isEmpty())
                .forEach(trial -> reasons.merge(trial.problem(), 1, Integer::sum));
        reasons.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(commonest -> warnings.add("Of %s, %d failed wholly or in part. The commonest reason: %s"
                        .formatted(
                                Text.count((long) all.size() * settings.dataSets(), "fit"),
                                reasons.values().stream().mapToInt(n -> n).sum(),
                                commonest.getKey())));
    }

    private void warnOfCoverage(List<String> warnings) {
        List<String> low = all.stream()
                .filter(series -> {
                    Score.Mean coverage = series.overall().coverage();
                    return coverage.value() + 2 * coverage.error()
                            < settings.fit().confidence() - SHORTFALL;
                })
                .map(series -> "%s (%s%s)"
                        .formatted(
                                Text.percent(series.overall().coverage().value()),
                                series.method(),
                                series.point().isEmpty() ? "" : " with " + grid.describe(series.point(), 0)))
                .toList();
        if (!low.isEmpty()) {
            warnings.add("The " + Text.percent(settings.fit().confidence()) + " limits hold the truth too seldom: "
                    + Text.list(low) + ".");
        }
    }

    private List<OutputTable> tables() {
        OutputTable overview = table(
                "Scenarios",
                List.of("failures", "reliability_error", "width", "coverage", "failed_fits"),
                series -> sink -> sink.add(
                        Math.rint(10 * series.meanFailures()) / 10,
                        Text.percent(series.overall().reliabilityError().value()),
                        Text.percent(series.overall().relativeWidth()),
                        Text.percent(series.overall().coverage().value()),
                        Text.percent(series.overall().failed())));
        OutputTable details = table(
                "Quantities",
                List.of("component", "parameter", "truth", "bias", "rmse", "width", "coverage"),
                series -> sink -> series.scores()
                        .forEach(score -> sink.add(
                                score.truth().component(),
                                score.truth().parameter(),
                                score.truth().value(),
                                score.errors().bias().value(),
                                score.errors().rmse(),
                                Text.percent(score.relativeWidth()),
                                Text.percent(score.coverage().value()))));
        return grid.points().size() == 1 ? List.of(overview, details) : List.of(overview);
    }

    private OutputTable table(String caption, List<String> names, Function<TrialSeries, Rows> rows) {
        List<Column> columns = new ArrayList<>();
        grid.factors().forEach(factor -> columns.add(Column.number(factor.name())));
        columns.add(Column.text("method"));
        names.forEach(name -> columns.add(
                name.equals("component") || name.equals("parameter") ? Column.text(name) : Column.number(name)));
        return new OutputTable(
                new TableSpec(caption, columns),
                Rows.concat(all.stream()
                        .map(series -> series.labelled(rows.apply(series)))
                        .toList()));
    }
}
