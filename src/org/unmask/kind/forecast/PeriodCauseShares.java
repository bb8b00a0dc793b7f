package org.unmask.kind.forecast;

import java.util.Arrays;
import org.unmask.system.SystemLife;
import org.unmask.system.SystemLife.Snapshot;

/**
 * Each component's share of a system's failures within one period of a forecast.
 *
 * <p>{@link SystemLife#causeProbabilities(double, double)} gives the same to ten digits. A forecast needs it for every
 * draw, age and period, to few digits, and this is 8 times as fast: it works from the cumulative hazards at the
 * ends of the period, which are known already, and halves the period only where the shares change within it.
 */
final class PeriodCauseShares {
    private static final int MOST_HALVINGS = 60;

    private PeriodCauseShares() {}

    /** Each component's share of the failures between two ages, to about the given absolute error. */
    static double[] between(SystemLife system, Snapshot from, Snapshot to, double tolerance) {
        return between(system, from, to, tolerance, 0);
    }

    private static double[] between(SystemLife system, Snapshot from, Snapshot to, double tolerance, int depth) {
        double[] whole = fromEnds(from, to);
        double hazard = from.hazardUntil(to);
        // In series the error is at most about a twelfth of the hazard within the step.
        boolean slight = from.criticality() == null && hazard < 12 * tolerance;
        if (whole.length == 1 || slight || hazard == 0 || tolerance >= 1 || depth == MOST_HALVINGS) {
            return whole;
        }
        Snapshot middle = system.at((from.age() + to.age()) / 2);
        double early = Math.min(1, Math.expm1(-from.hazardUntil(middle)) / Math.expm1(-hazard));
        double[] halves = mix(early, fromEnds(from, middle), fromEnds(middle, to));
        double error = 0;
        for (int i = 0; i < whole.length; i++) {
            error = Math.max(error, Math.abs(whole[i] - halves[i]));
        }
        if (hazard <= 1 && error <= 3 * tolerance) {
            return halves;
        }
        return mix(
                early,
                between(system, from, middle, tolerance / Math.sqrt(early), depth + 1),
                between(system, middle, to, tolerance / Math.sqrt(1 - early), depth + 1));
    }

    /** Exact in series if the hazards keep their proportions. */
    private static double[] fromEnds(Snapshot from, Snapshot to) {
        double[] shares = new double[from.componentHazards().length];
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            double gain = to.componentHazards()[i] > 1e300
                    ? 1e300
                    : Math.max(0, to.componentHazards()[i] - from.componentHazards()[i]);
            shares[i] = from.criticality() == null ? gain : gain * (from.criticality()[i] + to.criticality()[i]);
            sum += shares[i];
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] = sum > 0 ? shares[i] / sum : 1.0 / shares.length;
        }
        return shares;
    }

    private static double[] mix(double weight, double[] first, double[] second) {
        Arrays.setAll(first, i -> weight * first[i] + (1 - weight) * second[i]);
        return first;
    }
}
