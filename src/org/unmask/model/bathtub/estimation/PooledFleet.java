package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.inference.covariate.Effects;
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
 * @param offset the part of the log-likelihood that no intensity changes: minus log(count!) for each system's periods,
 *     and minus the logarithm of the factor by which each exact age was divided
 * @param systems empty unless {@link #withSystems} has added them
 * @param effects those by which the ages were turned into ages at the use condition
 */
record PooledFleet(
        AgeCounts exact,
        List<PeriodCount> periods,
        AgeCounts failures,
        AgeCounts edges,
        double total,
        double exposure,
        double offset,
        List<LikeSystems> systems,
        Effects effects) {

    /** So many systems that were observed in the same windows, and had the same number of failures. */
    record LikeSystems(List<AgeSpan> windows, int failures, long count) {}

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
                        .mapToDouble(each -> -LogGamma.value(each.count() + 1.0))
                        .sorted()
                        .sum(),
                List.of(),
                Effects.NONE);
    }

    /** With what frailty needs to know of the single systems. */
    PooledFleet withSystems(List<History> fleet) {
        Map<LikeSystems, Long> counts = new LinkedHashMap<>();
        fleet.forEach(
                system -> counts.merge(new LikeSystems(system.windows(), system.failureCount(), 1), 1L, Long::sum));
        List<LikeSystems> like = new ArrayList<>();
        counts.forEach((one, count) -> like.add(new LikeSystems(one.windows, one.failures, count)));
        return new PooledFleet(exact, periods, failures, edges, total, exposure, offset, like, effects);
    }

    /** As a fleet whose ages are those at the use condition, given the sum of log stretches over its exact failures. */
    PooledFleet under(Effects stretching, double logStretches) {
        return new PooledFleet(
                exact, periods, failures, edges, total, exposure, offset - logStretches, systems, stretching);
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

    /** The greatest age at which a share of the most systems that were ever observed together still were. */
    double lastAgeWith(double share) {
        double[] observed = edges.counts().clone();
        for (int j = observed.length - 2; j >= 0; j--) {
            observed[j] += observed[j + 1];
        }
        double needed = share * Arrays.stream(observed).max().orElseThrow();
        int last = observed.length - 1;
        while (observed[last] < needed) {
            last--;
        }
        return edges.ages()[last];
    }
}
