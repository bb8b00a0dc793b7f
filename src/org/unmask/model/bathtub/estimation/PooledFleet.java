package org.unmask.model.bathtub.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.numerics.Vectors;

/**
 * All that a Poisson process needs to know of a fleet: when failures came, and when systems were observed.
 *
 * @param exact the failures of known age
 * @param periods the other failures, with the counts of all systems added for each distinct period
 * @param failures all failures, with those of a period at its middle. They guide the search for change points, and play
 *     no part in a likelihood
 * @param edges each end of a window of observation counted once and each start minus once, so that the expected
 *     failures of the fleet are the sum over the edges of count times expected(age)
 * @param total the number of failures
 * @param exposure the time for which the systems were observed, in sum
 * @param logFactorials the sum of log(count!) over each system's periods, by which a Poisson probability is divided
 */
record PooledFleet(
        AgeCounts exact,
        List<PeriodCount> periods,
        AgeCounts failures,
        AgeCounts edges,
        double total,
        double exposure,
        double logFactorials) {

    static PooledFleet of(List<History> fleet) {
        List<PeriodCount> counted =
                fleet.stream().flatMap(history -> history.periods().stream()).toList();
        List<AgeSpan> windows =
                fleet.stream().flatMap(history -> history.windows().stream()).toList();
        AgeCounts exact = AgeCounts.of(exactAges(fleet), DoubleStream.empty());
        DoubleStream middles = counted.stream()
                .flatMapToDouble(each -> DoubleStream.generate(() -> (each.since() + each.until()) / 2)
                        .limit(each.count()));
        AgeCounts failures = counted.isEmpty()
                ? exact
                : AgeCounts.of(DoubleStream.concat(exactAges(fleet), middles), DoubleStream.empty());
        AgeCounts edges = AgeCounts.of(
                windows.stream().mapToDouble(AgeSpan::to), windows.stream().mapToDouble(AgeSpan::from));
        return new PooledFleet(
                exact,
                added(counted),
                failures,
                edges,
                Arrays.stream(failures.counts()).sum(),
                Vectors.dot(edges.ages(), edges.counts()),
                counted.stream()
                        .mapToDouble(each -> LogGamma.value(each.count() + 1.0))
                        .sorted()
                        .sum());
    }

    private static DoubleStream exactAges(List<History> fleet) {
        return fleet.stream().flatMapToDouble(history -> Arrays.stream(history.failures()));
    }

    private static List<PeriodCount> added(List<PeriodCount> periods) {
        Map<PeriodCount, Integer> counts =
                new TreeMap<>(Comparator.comparingDouble(PeriodCount::since).thenComparingDouble(PeriodCount::until));
        periods.forEach(period -> counts.merge(period, period.count(), Integer::sum));
        return counts.entrySet().stream()
                .map(sum -> new PeriodCount(sum.getKey().since(), sum.getKey().until(), sum.getValue()))
                .toList();
    }

    double youngest() {
        return edges.ages()[0];
    }

    double oldest() {
        return edges.ages()[edges.size() - 1];
    }
}
