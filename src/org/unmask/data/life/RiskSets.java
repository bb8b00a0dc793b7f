package org.unmask.data.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Who is at risk, and who fails, at each of the ages where a {@link SurvivalEstimate} may fall. */
final class RiskSets {
    /** Failures at one of the ages numbered {@code first} to {@code end - 1}. */
    private record Vague(int first, int end, double count) {}

    private final double[] ages;
    private final double[] failures;

    /** Those who enter before each age, less the survivors who leave before it. */
    private final double[] arrivals;

    private final List<Vague> vague = new ArrayList<>();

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
                vague.add(new Vague(countUpTo(data.lastOk(row)), end, data.count(row)));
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

    /** One EM step, in place: vague failures are spread by the present hazards. Returns the largest change. */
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
        double[] claims = new double[ages.length + 1];
        for (Vague failure : vague) {
            double claim = failure.count / Math.max(tail[failure.first] - tail[failure.end], 1e-12);
            claims[failure.first] += claim;
            claims[failure.end] -= claim;
        }
        double atRisk = 0;
        double claim = 0;
        double change = 0;
        for (int k = 0; k < ages.length; k++) {
            atRisk += arrivals[k];
            claim += claims[k];
            double failed = failures[k] + Math.max(0, claim) * mass[k];
            double hazard = atRisk > 0 ? Math.min(1, failed / atRisk) : 0;
            change = Math.max(change, Math.abs(hazard - hazards[k]));
            hazards[k] = hazard;
            atRisk -= failed;
        }
        return change;
    }
}
