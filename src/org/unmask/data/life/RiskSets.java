package org.unmask.data.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Who is at risk, and who fails, at each of the ages where a {@link SurvivalEstimate} may fall. */
final class RiskSets {
    /** Failures at one of the ages numbered {@code first} to {@code end - 1}. */
    private record IntervalFailures(int first, int end, double count) {}

    private final double[] ages;
    private final double[] failures;

    /** Those who enter before each age, less the survivors who leave before it. */
    private final double[] arrivals;

    private final List<IntervalFailures> intervals = new ArrayList<>();

    RiskSets(LifeData data, double[] ages) {
        this.ages = ages;
        failures = new double[ages.length];
        arrivals = new double[ages.length + 1];
        for (int row = 0; row < data.size(); row++) {
            int entered = countUpTo(data.entry(row));
            int end = countUpTo(data.time(row));
            LifeStatus status = data.status(row);
            if (status == LifeStatus.FAILED) {
                entered = Math.min(entered, end - 1);
                failures[end - 1] += data.count(row);
            } else if (status == LifeStatus.FAILED_BEFORE) {
                intervals.add(new IntervalFailures(countUpTo(data.lastOk(row)), end, data.count(row)));
            } else {
                arrivals[end] -= data.count(row);
            }
            arrivals[entered] += data.count(row);
        }
    }

    private int countUpTo(double age) {
        int place = Arrays.binarySearch(ages, age);
        return place >= 0 ? place + 1 : -place - 1;
    }

    /** One EM step, in place: failures between inspections are spread by the hazards. Tells the largest change. */
    double improve(double[] hazards) {
        // Restarting at 1 after the estimate has reached 0 lets systems that entered later still be spread.
        double[] mass = new double[ages.length];
        double[] tail = new double[ages.length + 1];
        double working = 1;
        for (int k = 0; k < ages.length; k++) {
            mass[k] = working * hazards[k];
            working = working - mass[k] > 1e-9 ? working - mass[k] : 1;
        }
        for (int k = ages.length - 1; k >= 0; k--) {
            tail[k] = tail[k + 1] + mass[k];
        }
        // An interval's failures per unit of its probability mass, added where it starts and taken off where it ends.
        double[] weightChanges = new double[ages.length + 1];
        for (IntervalFailures failure : intervals) {
            double weight = failure.count / Math.max(tail[failure.first] - tail[failure.end], 1e-12);
            weightChanges[failure.first] += weight;
            weightChanges[failure.end] -= weight;
        }
        double atRisk = 0;
        double weight = 0;
        double change = 0;
        for (int k = 0; k < ages.length; k++) {
            atRisk += arrivals[k];
            weight += weightChanges[k];
            double failed = failures[k] + Math.max(0, weight) * mass[k];
            double hazard = atRisk > 0 ? Math.min(1, failed / atRisk) : 0;
            change = Math.max(change, Math.abs(hazard - hazards[k]));
            hazards[k] = hazard;
            atRisk -= failed;
        }
        return change;
    }
}
