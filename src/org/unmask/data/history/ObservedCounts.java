package org.unmask.data.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.data.ObservedCurve;
import org.unmask.data.ObservedCurve.Step;

/**
 * The {@link MeanCumulativeFunction} per system, with the limits of Lawless and Nadeau (1995), which do not assume that
 * systems are alike. A single system gets Poisson limits.
 *
 * <p>The variance is the sum over systems of the square of a residual a - b C, where b is 1 while the system is
 * observed, C is the running sum of failures over the square of the systems observed, and a changes only at the
 * system's own events. So three sums over the fleet give it at every age.
 */
public final class ObservedCounts {
    /** A period changes its system's residual at every step within it, so fleets with periods keep fewer. */
    private static final int MOST_STEPS_WITH_PERIODS = 300;

    /** A variance below this share of the Poisson one is rounding: all systems have had equally many failures. */
    private static final double NO_SPREAD = 1e-7;

    /** From one of the kept steps on, a system's a and b are larger by so much. */
    private record Change(int step, double a, int b) {}

    private final FailureSteps steps;
    private final double[] poisson;
    private final double[] lengths;

    /** For each kept step, how many ages lie at or before it. */
    private final int[] kept;

    private final double[] sumOfAa;
    private final double[] sumOfAb;
    private final double[] sumOfB;

    private ObservedCounts(List<History> fleet) {
        steps = new FailureSteps(fleet, system -> 1);
        poisson = steps.runningSum(k -> steps.failures[k] / steps.observed[k]);
        boolean hasPeriods = fleet.stream().anyMatch(system -> !system.periods().isEmpty());
        lengths = hasPeriods ? steps.runningSum(k -> k == 0 ? 0 : steps.ages[k] - steps.ages[k - 1]) : new double[0];
        int[] rises = steps.rises();
        int most = hasPeriods ? MOST_STEPS_WITH_PERIODS : ObservedCurve.MOST_STEPS;
        kept = IntStream.of(ObservedCurve.kept(rises.length, most))
                .map(i -> rises[i] + 1)
                .toArray();
        sumOfAa = new double[kept.length + 1];
        sumOfAb = new double[kept.length + 1];
        sumOfB = new double[kept.length + 1];
        fleet.forEach(this::add);
    }

    public static List<Step> of(List<History> fleet, double confidence) {
        var curve = new ObservedCurve(confidence);
        new ObservedCounts(fleet).addTo(curve, fleet.size() == 1);
        return curve.until(fleet.stream().mapToDouble(History::end).max().orElse(0), 0);
    }

    private void addTo(ObservedCurve curve, boolean isSingle) {
        double[] means = steps.runningSum(k -> steps.failures[k]);
        double aa = 0;
        double ab = 0;
        double b = 0;
        for (int step = 0; step < kept.length; step++) {
            aa += sumOfAa[step];
            ab += sumOfAb[step];
            b += sumOfB[step];
            double c = poisson[kept[step]];
            double variance = isSingle ? c : aa - 2 * c * ab + c * c * b;
            curve.addCount(steps.ages[kept[step] - 1], means[kept[step]], variance > NO_SPREAD * c ? variance : 0);
        }
    }

    /** The first kept step that has passed so many ages. */
    private int stepAfter(int ages) {
        int place = Arrays.binarySearch(kept, ages);
        return place >= 0 ? place : -place - 1;
    }

    private void add(History system) {
        double a = 0;
        int b = 0;
        for (Change change : changes(system)) {
            double next = a + change.a;
            sumOfAa[change.step] += next * next - a * a;
            sumOfAb[change.step] += next * (b + change.b) - a * b;
            sumOfB[change.step] += change.b;
            a = next;
            b += change.b;
        }
    }

    private List<Change> changes(History system) {
        List<Change> changes = new ArrayList<>();
        for (AgeSpan window : system.windows()) {
            FailureSteps.Range range = steps.range(system, window);
            changes.add(new Change(stepAfter(range.first()), poisson[range.first()], 1));
            changes.add(new Change(stepAfter(range.end()), -poisson[range.end()], -1));
        }
        for (double age : system.failures()) {
            int k = steps.countBelow(age);
            changes.add(new Change(stepAfter(k + 1), 1 / steps.observed[k], 0));
        }
        for (PeriodCount period : system.periods()) {
            FailureSteps.Range range = steps.range(period);
            int from = range.first();
            for (int step = stepAfter(from + 1); step < kept.length && from < range.end(); step++) {
                int to = Math.min(range.end(), kept[step]);
                changes.add(new Change(step, FailureSteps.rate(period) * (lengths[to] - lengths[from]), 0));
                from = to;
            }
        }
        changes.sort(Comparator.comparingInt(Change::step));
        return changes;
    }
}
