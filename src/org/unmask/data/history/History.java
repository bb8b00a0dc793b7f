package org.unmask.data.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.unmask.table.Covariates;

/**
 * What happened to one repaired system while it was observed.
 *
 * @param failures its known ages at failure, ascending, with a tie repeated; the array must not be changed
 * @param sockets how many like parts it holds; 1 where that plays no role
 * @param periods its other failures, counted by period. The periods ascend, each lies within one window and has a
 *     failure, and none overlaps another or holds one of {@code failures}
 * @param gaps the spans between entry and end in which it was not observed, ascending
 */
public record History(
        String system,
        double entry,
        double[] failures,
        double end,
        int sockets,
        List<PeriodCount> periods,
        List<AgeSpan> gaps,
        Covariates covariates) {
    /** An order that looks at the data alone, so that neither row order nor names can change a seeded result. */
    public static final Comparator<History> BY_CONTENT = Comparator.comparingInt(History::sockets)
            .thenComparing(History::failures, Arrays::compare)
            .thenComparingDouble(History::end)
            .thenComparingDouble(History::entry)
            .thenComparing(History::periodsAndGaps, Arrays::compare)
            .thenComparing(History::covariates);

    private static final double[] NO_NUMBERS = {};

    public History {
        periods = List.copyOf(periods);
        gaps = List.copyOf(gaps);
    }

    /** A plain history without covariates. */
    public History(String system, double entry, double[] failures, double end, int sockets) {
        this(system, entry, failures, end, sockets, List.of(), List.of(), Covariates.NONE);
    }

    /** The same system in the same windows, with these failures in place of all its own. */
    public History withFailures(double[] ages) {
        return new History(system, entry, ages, end, sockets, List.of(), gaps, covariates);
    }

    public History withCovariates(Covariates values) {
        return new History(system, entry, failures, end, sockets, periods, gaps, values);
    }

    /** Those of known age and those counted by period. */
    public int failureCount() {
        return periods.isEmpty()
                ? failures.length
                : failures.length
                        + periods.stream().mapToInt(PeriodCount::count).sum();
    }

    /** Whether the age of every failure is known, and observation was never interrupted. */
    public boolean isPlain() {
        return periods.isEmpty() && gaps.isEmpty();
    }

    /** The spans in which it was observed, ascending. */
    public List<AgeSpan> windows() {
        List<AgeSpan> windows = new ArrayList<>();
        double from = entry;
        for (AgeSpan gap : gaps) {
            windows.add(new AgeSpan(from, gap.from()));
            from = gap.to();
        }
        windows.add(new AgeSpan(from, end));
        return windows;
    }

    /** Whether the age lies in a window or on its edge. */
    public boolean observes(double age) {
        return age >= entry
                && age <= end
                && (gaps.isEmpty() || gaps.stream().noneMatch(gap -> age > gap.from() && age < gap.to()));
    }

    private double[] periodsAndGaps() {
        if (isPlain()) {
            return NO_NUMBERS;
        }
        return DoubleStream.concat(
                        periods.stream()
                                .flatMapToDouble(each -> DoubleStream.of(each.since(), each.until(), each.count())),
                        gaps.stream().flatMapToDouble(gap -> DoubleStream.of(-1, gap.from(), gap.to())))
                .toArray();
    }
}
