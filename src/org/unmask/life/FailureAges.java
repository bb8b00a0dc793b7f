package org.unmask.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unmask.numerics.Vectors;

/**
 * When one kind of part failed, as far as an {@link ExtendedFamily} needs to know for its starts and its guard. A
 * failure that other parts may have caused counts with the probability that this one did. It serves one thread.
 */
public final class FailureAges {
    /** A threshold stays this share of the first failure's age away from it, so that the gap keeps six digits. */
    private static final double CLEARANCE = 1e-9;

    /** Failures between two ages, which are equal if the age is known. */
    public record Failure(double from, double to, double count) {
        double age() {
            return from / 2 + to / 2;
        }
    }

    /** Parts that were watched from one age to another. */
    public record Exposure(double from, double to, double count) {}

    private final List<Failure> failures;
    private final List<Exposure> exposures;
    private final double first;
    private final boolean hasExactAges;

    /** Before each failure and after the last: how many came earlier, and the estimated share of parts failed. */
    private final double[] counted;

    private double[] failed;

    /** How many parts were at risk at each failure. */
    private double[] atRisk;

    /**
     * @param first the age by which the part has certainly failed once; infinite if others may have caused all failures
     * @param hasExactAges whether the likelihood holds a density
     */
    public FailureAges(List<Failure> failures, List<Exposure> exposures, double first, boolean hasExactAges) {
        this.failures = failures.stream()
                .filter(failure -> failure.count > 0)
                .sorted(Comparator.comparingDouble(Failure::age))
                .toList();
        this.exposures = exposures;
        this.first = first;
        this.hasExactAges = hasExactAges;
        counted = new double[this.failures.size() + 1];
        for (int i = 1; i < counted.length; i++) {
            counted[i] = counted[i - 1] + this.failures.get(i - 1).count;
        }
    }

    double first() {
        return first;
    }

    /** The greatest threshold under which the first failure is possible. */
    public double latestThreshold() {
        return first * (1 - CLEARANCE);
    }

    boolean hasExactAges() {
        return hasExactAges;
    }

    public double total() {
        return counted[failures.size()];
    }

    /** For each of a life's populations, the sum over failures of the probability that the part belonged to it. */
    public double[] explainedBy(Lifetime life) {
        List<Population> populations = life.populations();
        double[] explained = new double[populations.size()];
        for (Failure failure : failures) {
            double[] shares = shares(failure, populations);
            Arrays.setAll(explained, i -> explained[i] + failure.count * shares[i]);
        }
        return explained;
    }

    /** For each of a life's populations, the mean of log(age - threshold) over the failures that it explains. */
    public double[] logAges(Lifetime life) {
        List<Population> populations = life.populations();
        double[] explained = explainedBy(life);
        double[] means = new double[explained.length];
        for (Failure failure : failures) {
            double since = Math.max(failure.from, life.threshold()) / 2 + failure.to / 2 - life.threshold();
            double[] shares = shares(failure, populations);
            for (int i = 0; i < means.length && since > 0; i++) {
                means[i] += shares[i] > 0 ? failure.count * shares[i] / explained[i] * Math.log(since) : 0;
            }
        }
        return means;
    }

    private static double[] shares(Failure failure, List<Population> populations) {
        double[] logs = new double[populations.size()];
        Arrays.setAll(
                logs,
                i -> failure.from == failure.to
                        ? populations.get(i).logDensity(failure.to)
                        : Math.log(populations.get(i).failing(failure.from, failure.to)));
        double largest = Arrays.stream(logs).max().orElseThrow();
        double[] weights = Vectors.map(logs, log -> log == largest ? 1 : Math.exp(log - largest));
        double sum = Arrays.stream(weights).sum();
        return Vectors.map(weights, weight -> weight / sum);
    }

    /** The age by which the given share of the failures had happened. */
    double ageAt(double share) {
        return failures.get(indexAt(share)).age();
    }

    private int indexAt(double share) {
        int found = Arrays.binarySearch(counted, share * total());
        return Math.min(found >= 0 ? found : -found - 2, failures.size() - 1);
    }

    /** The share of all parts that had failed by then. It rises evenly across failures of one age. */
    private double failedAt(double share) {
        estimateCurve();
        int i = indexAt(share);
        return failed[i] + (failed[i + 1] - failed[i]) * (share * total() - counted[i]) / failures.get(i).count;
    }

    /** Kaplan and Meier's estimate, with each failure in the middle of its span. A guard needs none, so it is lazy. */
    private void estimateCurve() {
        if (failed != null) {
            return;
        }
        List<double[]> changes = new ArrayList<>();
        for (Exposure exposure : exposures) {
            changes.add(new double[] {exposure.from, exposure.count});
            changes.add(new double[] {exposure.to, -exposure.count});
        }
        changes.sort(Comparator.comparingDouble(change -> change[0]));
        failed = new double[counted.length];
        atRisk = new double[failures.size()];
        double watched = 0;
        int next = 0;
        for (int i = 0; i < failures.size(); i++) {
            Failure failure = failures.get(i);
            while (next < changes.size() && changes.get(next)[0] < failure.age()) {
                watched += changes.get(next++)[1];
            }
            // One more at risk keeps the share below 1.
            atRisk[i] = Math.max(watched, failure.count) + 1;
            failed[i + 1] = failed[i] + (1 - failed[i]) * failure.count / atRisk[i];
        }
    }

    /** The failures between two shares of their number, in order of age. */
    Band band(double from, double to) {
        double lower = from + 0.2 * (to - from);
        double upper = from + 0.8 * (to - from);
        return new Band(
                failedAt(from),
                failedAt(to),
                new Point(ageAt(lower), failedAt(lower)),
                new Point(ageAt(upper), failedAt(upper)));
    }

    /** The so many neighbouring failures, not all of one age, among which a life expects the fewest. */
    Optional<Band> densest(int count, Lifetime life) {
        estimateCurve();
        int best = -1;
        double fewest = Double.POSITIVE_INFINITY;
        for (int i = 0; counted[i] + count <= total(); i++) {
            double until = ageAt((counted[i] + count - 0.5) / total());
            double expected = atRisk[i]
                    * (life.cumulativeHazard(until)
                            - life.cumulativeHazard(failures.get(i).age()));
            if (expected > 0 && expected < fewest) {
                fewest = expected;
                best = i;
            }
        }
        return best < 0
                ? Optional.empty()
                : Optional.of(band(counted[best] / total(), (counted[best] + count) / total()));
    }

    /** A point of a probability plot. */
    record Point(double age, double failed) {}

    /** Neighbouring failures: the share of all parts failed before and after them, and two points among them. */
    record Band(double failedBefore, double failedAfter, Point early, Point late) {
        private static final double LEAST_SHAPE = 0.2;
        private static final double GREATEST_SHAPE = 500;

        /** The same with ages counted from a threshold. */
        Band after(double threshold) {
            var shiftedEarly = new Point(early.age - threshold, early.failed);
            return new Band(failedBefore, failedAfter, shiftedEarly, new Point(late.age - threshold, late.failed));
        }

        /** The life through both points, of a population that has a share of all parts and begins at another. */
        Lifetime fit(Family family, double begin, double share) {
            double earlyHazard = -Math.log1p(-Math.min(0.98, (early.failed - begin) / share));
            double lateHazard = -Math.log1p(-Math.min(0.99, (late.failed - begin) / share));
            double shape = Math.log(lateHazard / earlyHazard) / Math.log(late.age / early.age);
            // Failures of one age were rounded or found at one inspection, and show no shape.
            shape = late.age > early.age ? Math.max(LEAST_SHAPE, Math.min(GREATEST_SHAPE, shape)) : 3;
            return family.guess(shape, late.age, lateHazard);
        }
    }
}
