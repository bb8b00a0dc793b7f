package org.unmask.data.life;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Who is at risk, and who fails, at each of the ages where a {@link SurvivalEstimate} may fall. */
final class RiskSets {
    /** The ages numbered {@code first} to {@code end - 1}. */
    record Interval(int first, int end) implements Comparable<Interval> {
        @Override
        public int compareTo(Interval other) {
            return first != other.first ? Integer.compare(first, other.first) : Integer.compare(end, other.end);
        }
    }

    /** Failures at single ages, and failures at one of several. */
    record Failures(double[] exact, Map<Interval, Double> between) {
        Failures(int ages) {
            this(new double[ages], new TreeMap<>());
        }

        /** The failures at each age, with those between inspections divided in proportion to the masses. */
        double[] spreadBy(double[] mass) {
            double[] tail = new double[mass.length + 1];
            for (int k = mass.length - 1; k >= 0; k--) {
                tail[k] = tail[k + 1] + mass[k];
            }
            // An interval's failures per unit of mass, added where it starts and taken off where it ends.
            double[] weightChanges = new double[mass.length + 1];
            between.forEach((interval, count) -> {
                double weight = count / Math.max(tail[interval.first] - tail[interval.end], 1e-12);
                weightChanges[interval.first] += weight;
                weightChanges[interval.end] -= weight;
            });
            double[] failed = exact.clone();
            double weight = 0;
            for (int k = 0; k < mass.length; k++) {
                weight += weightChanges[k];
                failed[k] += Math.max(0, weight) * mass[k];
            }
            return failed;
        }
    }

    private final LifeData data;
    private final double[] ages;
    private final Failures failures;

    /** Those who enter before each age, less the survivors who leave before it. */
    private final double[] arrivals;

    /** Failures between two of the ages count at the later one. */
    RiskSets(LifeData data, double[] ages) {
        this.data = data;
        this.ages = ages;
        failures = byCause(1, row -> 0)[0];
        arrivals = new double[ages.length + 1];
        for (int row = 0; row < data.size(); row++) {
            int entered = countUpTo(data.entry(row));
            if (data.status(row).isFailure()) {
                entered = Math.min(entered, interval(row).first);
            } else {
                arrivals[countUpTo(data.time(row))] -= data.count(row);
            }
            arrivals[entered] += data.count(row);
        }
    }

    Failures failures() {
        return failures;
    }

    /** The failures of each of so many causes, given each row's. */
    Failures[] byCause(int causes, IntUnaryOperator causeOfRow) {
        Failures[] byCause = new Failures[causes];
        Arrays.setAll(byCause, cause -> new Failures(ages.length));
        for (int row = 0; row < data.size(); row++) {
            if (data.status(row).isFailure()) {
                Failures own = byCause[causeOfRow.applyAsInt(row)];
                Interval interval = interval(row);
                if (interval.end - interval.first == 1) {
                    own.exact[interval.first] += data.count(row);
                } else {
                    own.between.merge(interval, (double) data.count(row), Double::sum);
                }
            }
        }
        return byCause;
    }

    private Interval interval(int row) {
        double lastOk = data.status(row) == LifeStatus.FAILED ? Math.nextDown(data.time(row)) : data.lastOk(row);
        int first = Math.min(countUpTo(lastOk), ages.length - 1);
        return new Interval(first, Math.max(first + 1, countUpTo(data.time(row))));
    }

    private int countUpTo(double age) {
        int place = Arrays.binarySearch(ages, age);
        return place >= 0 ? place + 1 : -place - 1;
    }

    /** The probability of failing at each age. */
    static double[] masses(double[] hazards) {
        // Restarting at 1 after the estimate has reached 0 lets systems that entered later still be spread.
        double[] mass = new double[hazards.length];
        double working = 1;
        for (int k = 0; k < mass.length; k++) {
            mass[k] = working * hazards[k];
            working = working - mass[k] > 1e-9 ? working - mass[k] : 1;
        }
        return mass;
    }

    /** How many are at risk at each age, if so many fail at each. */
    double[] atRisk(double[] failed) {
        double[] atRisk = new double[failed.length];
        Arrays.setAll(atRisk, k -> arrivals[k] + (k == 0 ? 0 : atRisk[k - 1] - failed[k - 1]));
        return atRisk;
    }

    /** One EM step, in place. Tells the largest change. */
    double improve(double[] hazards) {
        double[] failed = failures.spreadBy(masses(hazards));
        double[] atRisk = atRisk(failed);
        double change = 0;
        for (int k = 0; k < hazards.length; k++) {
            double hazard = atRisk[k] > 0 ? Math.min(1, failed[k] / atRisk[k]) : 0;
            change = Math.max(change, Math.abs(hazard - hazards[k]));
            hazards[k] = hazard;
        }
        return change;
    }
}
