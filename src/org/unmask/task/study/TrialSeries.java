package org.unmask.task.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.table.Rows;
import org.unmask.task.study.Experiment.Truth;
import org.unmask.task.study.Score.Errors;
import org.unmask.task.study.Score.Mean;

/** The trials of one method in one scenario, and their scores. */
final class TrialSeries {
    private final List<Double> point;
    private final String method;
    private final List<Trial> trials;
    private final List<Score> scores;
    private final Score overall;

    TrialSeries(List<Double> point, String method, Experiment<?, ?> experiment, List<Trial> trials) {
        this.point = point;
        this.method = method;
        this.trials = trials;
        List<Truth> truths = experiment.truths();
        scores = IntStream.range(0, truths.size())
                .mapToObj(i -> score(
                        i,
                        truths.get(i),
                        experiment.components().indexOf(truths.get(i).component())))
                .toList();
        // The quantities of one data set are not independent, so the Monte Carlo error comes from whole data sets.
        overall = new Score(
                new Truth("", StudyTables.ALL, Double.NaN),
                Errors.NONE,
                mean(trial -> average(i -> trial.covers(i, truths.get(i).value()) ? 1 : 0)),
                Score.median(scores.stream().mapToDouble(Score::relativeWidth)),
                mean(trial -> Mean.of(Arrays.stream(trial.reliabilityErrors())).value()),
                mean(trial -> trial.problem().isEmpty() ? 0 : 1).value(),
                average(i -> scores.get(i).noLimits()),
                average(i -> scores.get(i).open()));
    }

    private Score score(int quantity, Truth truth, int component) {
        double[] errors = each(trial -> trial.values()[quantity] - truth.value())
                .filter(Double::isFinite)
                .toArray();
        var summary = Errors.of(errors, each(trial -> trial.width(quantity)));
        return new Score(
                truth,
                summary,
                mean(trial -> trial.covers(quantity, truth.value()) ? 1 : 0),
                truth.value() == 0 ? Double.NaN : summary.medianWidth() / Math.abs(truth.value()),
                mean(trial -> component < 0 ? Double.NaN : trial.reliabilityErrors()[component]),
                mean(trial -> trial.hasFailed(quantity) ? 1 : 0).value(),
                mean(trial -> trial.hasLimits(quantity) ? 0 : 1).value(),
                mean(trial -> trial.hasLimits(quantity) && Double.isInfinite(trial.width(quantity)) ? 1 : 0)
                        .value());
    }

    private DoubleStream each(ToDoubleFunction<Trial> value) {
        return trials.stream().mapToDouble(value);
    }

    private Mean mean(ToDoubleFunction<Trial> value) {
        return Mean.of(each(value));
    }

    private double average(IntToDoubleFunction ofQuantity) {
        return IntStream.range(0, scores.size()).mapToDouble(ofQuantity).sum() / scores.size();
    }

    List<Double> point() {
        return point;
    }

    String method() {
        return method;
    }

    List<Trial> trials() {
        return trials;
    }

    List<Score> scores() {
        return scores;
    }

    Score overall() {
        return overall;
    }

    double meanFailures() {
        return mean(Trial::failures).value();
    }

    /** Its rows of {@link StudyTables#study}, without the scenario's number. */
    Rows studyRows() {
        List<Score> all = new ArrayList<>(scores);
        all.add(0, overall);
        return labelled(sink -> all.forEach(score -> sink.add(
                score.truth().component(),
                score.truth().parameter(),
                score.truth().value(),
                score.errors().bias().value(),
                score.errors().bias().error(),
                score.errors().medianBias(),
                score.errors().rmse(),
                score.coverage().value(),
                score.coverage().error(),
                score.coverageOfLimits(),
                score.errors().medianWidth(),
                score.relativeWidth(),
                score.reliabilityError().value(),
                score.reliabilityError().error(),
                score.failed(),
                score.noLimits(),
                score.open(),
                meanFailures(),
                trials.size())));
    }

    /** Its rows of {@link StudyTables#estimates}, without the scenario's number. A seed is text, to keep its digits. */
    Rows estimateRows(IntToLongFunction seedOfDataSet) {
        return labelled(sink -> {
            for (int dataSet = 0; dataSet < trials.size(); dataSet++) {
                Trial trial = trials.get(dataSet);
                String seed = Long.toString(seedOfDataSet.applyAsLong(dataSet));
                for (int i = 0; i < scores.size(); i++) {
                    Truth truth = scores.get(i).truth();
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

    /** The rows, each preceded by the values of the factors and the method. */
    Rows labelled(Rows rows) {
        Rows labelled = rows.behind(method);
        for (int i = point.size() - 1; i >= 0; i--) {
            labelled = labelled.behind(point.get(i));
        }
        return labelled;
    }
}
