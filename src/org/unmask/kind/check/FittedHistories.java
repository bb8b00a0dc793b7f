package org.unmask.kind.check;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.unmask.data.history.History;
import org.unmask.data.history.ObservedCounts;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;

/**
 * Repaired systems beside their fitted model. The check looks at the ages of the failures, at whether systems differ,
 * and at the gaps between a system's failures.
 *
 * @param expected for a system, the failures that the model expects of it from new up to an age, given those that it
 *     had before that age: the integral of its intensity, with its covariates and without frailty. Each such function
 *     is asked for ascending ages only, unless the system has counts by period, so it may keep a state
 * @param frailtyVariance present if the model lets systems differ by a gamma factor of mean 1
 */
public record FittedHistories(
        List<History> fleet,
        Function<History, DoubleUnaryOperator> expected,
        OptionalDouble frailtyVariance,
        Remedies remedies)
        implements FittedRecords {

    /** A sentence on what to try, for each way in which a model can miss. */
    public record Remedies(String ages, String systems, String gaps) {}

    public FittedHistories(List<History> fleet, Function<History, DoubleUnaryOperator> expected, Remedies remedies) {
        this(fleet, expected, OptionalDouble.empty(), remedies);
    }

    public FittedHistories withFrailty(double variance) {
        return new FittedHistories(fleet, expected, OptionalDouble.of(variance), remedies);
    }

    @Override
    public Observed observed(double confidence) {
        return new Observed(Map.of(FitTables.SYSTEM, ObservedCounts.of(fleet, confidence)), List.of());
    }

    @Override
    public List<String> misfits(Execution execution) {
        long failures = fleet.stream().mapToLong(History::failureCount).sum();
        return failures < PlainMisfit.FEWEST_FAILURES
                ? List.of()
                : new HistoryCheck(this, failures, execution).warnings();
    }
}
