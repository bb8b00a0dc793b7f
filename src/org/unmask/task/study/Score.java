package org.unmask.task.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well one quantity, or all of them, was estimated in a scenario. Shares are of all data sets.
 *
 * @param relativeWidth the median width of the interval as a share of the true value
 * @param failed the share of fits that gave no estimate or did not converge
 * @param noLimits the share of fits that gave no limits
 * @param open the share of fits whose interval is unbounded
 */
record Score(
        Truth truth,
        Errors errors,
        Mean coverage,
        double relativeWidth,
        Mean reliabilityError,
        double failed,
        double noLimits,
        double open) {

    /** A quantity that is studied, with its true value. */
    record Truth(String component, String parameter, double value) {}

    /** Of the quantity at this place in each trial. The components are those of the trials' reliability errors. */
    static Score of(List<Trial> trials, int quantity, Truth truth, List<String> components) {
        double[] errors = trials.stream()
                .mapToDouble(trial -> trial.values()[quantity] - truth.value())
                .filter(Double::isFinite)
                .toArray();
        var summary = Errors.of(errors, trials.stream().mapToDouble(trial -> trial.width(quantity)));
        int component = components.indexOf(truth.component());
        return new Score(
                truth,
                summary,
                mean(trials, trial -> trial.covers(quantity, truth.value()) ? 1 : 0),
                truth.value() == 0 ? Double.NaN : summary.medianWidth() / Math.abs(truth.value()),
                mean(trials, trial -> component < 0 ? Double.NaN : trial.reliabilityErrors()[component]),
                share(trials, trial -> trial.hasFailed(quantity)),
                share(trials, trial -> !trial.hasLimits(quantity)),
                share(trials, trial -> trial.hasLimits(quantity) && Double.isInfinite(trial.width(quantity))));
    }

    /** The quantities of one data set are not independent, so the Monte Carlo error comes from whole data sets. */
    static Score overall(List<Trial> trials, List<Score> scores) {
        List<Integer> places = IntStream.range(0, scores.size()).boxed().toList();
        return new Score(
                new Truth("", "(all)", Double.NaN),
                Errors.NONE,
                mean(trials, trial -> share(places, i -> trial.covers(i, scores.get(i).truth.value))),
                median(scores.stream().mapToDouble(Score::relativeWidth)),
                mean(trials, trial -> Mean.of(Arrays.stream(trial.reliabilityErrors())).value),
                share(trials, trial -> !trial.problem().isEmpty()),
                scores.stream().mapToDouble(Score::noLimits).sum() / scores.size(),
                scores.stream().mapToDouble(Score::open).sum() / scores.size());
    }

    private static Mean mean(List<Trial> trials, ToDoubleFunction<Trial> value) {
        return Mean.of(trials.stream().mapToDouble(value));
    }

    private static <T> double share(List<T> items, Predicate<T> which) {
        return (double) items.stream().filter(which).count() / items.size();
    }

    /** The cells of {@link StudyTables#study} that follow the method. */
    Object[] cells(double meanFailures, int dataSets) {
        // The coverage among the fits that gave limits.
        double coverageOfLimits = Math.min(1, coverage.value / (1 - noLimits));
        List<Object> cells = new ArrayList<>(List.of(truth.component, truth.parameter));
        Collections.addAll(cells, truth.value, errors.bias.value, errors.bias.error, errors.medianBias, errors.rmse);
        Collections.addAll(cells, coverage.value, coverage.error, coverageOfLimits, errors.medianWidth, relativeWidth);
        Collections.addAll(cells, reliabilityError.value, reliabilityError.error);
        Collections.addAll(cells, failed, noLimits, open, meanFailures, dataSets);
        return cells.toArray();
    }

    /** A mean over independent data sets, with its Monte Carlo standard error. */
    record Mean(double value, double error) {
        /** Of the values that are finite. */
        static Mean of(DoubleStream values) {
            double[] finite = values.filter(Double::isFinite).toArray();
            double variance = finite.length > 1 ? StatUtils.variance(finite) : Double.NaN;
            return new Mean(StatUtils.sum(finite) / finite.length, Math.sqrt(variance / finite.length));
        }
    }

    /** A summary of the estimates minus the truth, with the median width of their intervals. */
    record Errors(Mean bias, double medianBias, double rmse, double medianWidth) {
        static final Errors NONE = of(new double[0], DoubleStream.empty());

        static Errors of(double[] errors, DoubleStream widths) {
            double rmse = Math.sqrt(StatUtils.sumSq(errors) / errors.length);
            return new Errors(Mean.of(Arrays.stream(errors)), median(Arrays.stream(errors)), rmse, median(widths));
        }
    }

    /** Of the values that are numbers, infinite ones included. */
    private static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }
}
