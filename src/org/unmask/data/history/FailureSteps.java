package org.unmask.data.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A fleet's failures, and its weight under observation, at each age where a mean cumulative function may rise. The
 * failures of a period are spread evenly over it; each share counts at the next of those ages.
 */
final class FailureSteps {
    /** The ages numbered {@code first} to {@code end - 1}. */
    record Range(int first, int end) {}

    /** Ascending, without ties. */
    final double[] ages;

    final double[] failures;
    final double[] observed;

    /** For evenly spaced ages, how many of {@link #ages} lie below each. It spares most steps of every search. */
    private final int[] index;

    private final double cellsPerAge;

    FailureSteps(List<History> fleet, ToDoubleFunction<History> weight) {
        ages = ages(fleet);
        index = new int[ages.length + 3];
        double oldest = ages.length == 0 ? 0 : ages[ages.length - 1];
        cellsPerAge = oldest > 0 ? ages.length / oldest : 0;
        Arrays.stream(ages).forEach(age -> index[cell(age) + 1]++);
        Arrays.parallelPrefix(index, Integer::sum);
        failures = new double[ages.length];
        observed = new double[ages.length + 1];
        double[] rates = new double[ages.length + 1];
        int[] open = new int[ages.length + 1];
        for (History system : fleet) {
            for (double age : system.failures()) {
                failures[countBelow(age)]++;
            }
            for (AgeSpan window : system.windows()) {
                Range range = range(system, window);
                observed[range.first] += weight.applyAsDouble(system);
                observed[range.end] -= weight.applyAsDouble(system);
            }
            for (PeriodCount period : system.periods()) {
                Range range = range(period);
                rates[range.first] += rate(period);
                rates[range.end] -= rate(period);
                open[range.first]++;
                open[range.end]--;
            }
        }
        for (int k = 1; k < ages.length; k++) {
            observed[k] += observed[k - 1];
            open[k] += open[k - 1];
            rates[k] = open[k] == 0 ? 0 : rates[k] + rates[k - 1];
            failures[k] += rates[k] * (ages[k] - ages[k - 1]);
        }
    }

    /** With periods, no window and no period may begin or end between two of the ages. */
    private static double[] ages(List<History> fleet) {
        boolean hasPeriods = fleet.stream().anyMatch(system -> !system.periods().isEmpty());
        var all = DoubleStream.builder();
        for (History system : fleet) {
            Arrays.stream(system.failures()).forEach(all);
            if (hasPeriods) {
                system.periods().forEach(period -> all.add(period.since()).add(period.until()));
                system.windows().forEach(window -> all.add(window.from()).add(window.to()));
            }
        }
        double[] ages = all.build().toArray();
        Arrays.sort(ages);
        int distinct = 0;
        for (double age : ages) {
            if (distinct == 0 || age > ages[distinct - 1]) {
                ages[distinct++] = age;
            }
        }
        return Arrays.copyOf(ages, distinct);
    }

    static double rate(PeriodCount period) {
        return period.count() / (period.until() - period.since());
    }

    Range range(PeriodCount period) {
        return new Range(countUpTo(period.since()), countUpTo(period.until()));
    }

    /** The age at which a window opens belongs to it only if that is 0, or the system failed just then. */
    Range range(History system, AgeSpan window) {
        boolean isClosed = window.from() == 0 || Arrays.binarySearch(system.failures(), window.from()) >= 0;
        return new Range(isClosed ? countBelow(window.from()) : countUpTo(window.from()), countUpTo(window.to()));
    }

    private int countUpTo(double age) {
        return countBelow(Math.nextUp(age));
    }

    int countBelow(double age) {
        int place = Arrays.binarySearch(ages, index[cell(age)], index[cell(age) + 1], age);
        return place >= 0 ? place : -place - 1;
    }

    private int cell(double age) {
        return (int) Math.min(ages.length + 1, age * cellsPerAge);
    }

    /** For each number of ages from 0 to all, the sum over them of an amount, divided by the weight observed. */
    double[] runningSum(IntToDoubleFunction amount) {
        double[] sums = new double[ages.length + 1];
        for (int k = 0; k < ages.length; k++) {
            sums[k + 1] = sums[k] + (failures[k] > 0 ? amount.applyAsDouble(k) / observed[k] : 0);
        }
        return sums;
    }

    /** The numbers of the ages that have failures. */
    int[] rises() {
        return IntStream.range(0, ages.length).filter(k -> failures[k] > 0).toArray();
    }
}
