package org.unmask.model.srp.forecast;

import java.util.function.IntFunction;
import org.unmask.kind.forecast.Horizon;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.estimation.RenewalFunction;

/**
 * The ages and times at which renewals are computed; what lies between is interpolated. Ages are denser toward 0.
 *
 * @param intervals between ages, so that the nodes are numbered from 0 to this
 * @param stepsPerPeriod of time
 */
record RenewalGrid(Horizon horizon, double oldest, int intervals, int stepsPerPeriod) {
    /** Receives the interpolation weight of each of the two nodes, or steps, around an age or a time. */
    @FunctionalInterface
    interface Share {
        void add(int index, double share);
    }

    /** For expected values. */
    static RenewalGrid fine(Horizon horizon, double oldest, Lifetime life) {
        return new RenewalGrid(horizon, oldest, 1024, stepsPerPeriod(horizon, life, 100, 96, 768));
    }

    /** For prediction limits. */
    static RenewalGrid coarse(Horizon horizon, double oldest, Lifetime life, int ageClasses) {
        return new RenewalGrid(
                horizon, oldest, Math.min(192, 2 * ageClasses), stepsPerPeriod(horizon, life, 12, 24, 192));
    }

    /** So many steps to the spread of the life, within bounds on their number in all. */
    private static int stepsPerPeriod(Horizon horizon, Lifetime life, int perSpread, int least, int most) {
        double wanted = perSpread * horizon.period() * horizon.periods() / RenewalFunction.spread(life);
        return (int) Math.ceil(Math.max(least, (int) Math.min(most, wanted)) / (double) horizon.periods());
    }

    int steps() {
        return horizon.periods() * stepsPerPeriod;
    }

    double step() {
        return horizon.period() / stepsPerPeriod;
    }

    double age(int node) {
        return oldest * (node * node / ((double) intervals * intervals));
    }

    void atAge(double age, Share share) {
        int node = oldest > 0 ? (int) Math.min(intervals - 1, intervals * Math.sqrt(age / oldest)) : 0;
        split(node, oldest > 0 ? (age - age(node)) / (age(node + 1) - age(node)) : 0, share);
    }

    /** The index is a number of whole steps. */
    void atTime(double time, Share share) {
        int step = (int) Math.min(steps() - 1, time / step());
        split(step, time / step() - step, share);
    }

    /** Interpolates in a table that has, for each node, a value at the end of each number of steps. */
    double interpolate(double age, double time, IntFunction<double[]> table) {
        double[] sum = {0};
        atAge(age, (node, ofAge) -> atTime(time, (step, ofTime) -> sum[0] += ofAge * ofTime * table.apply(node)[step]));
        return sum[0];
    }

    private static void split(int index, double beyond, Share share) {
        if (beyond < 1e-12 || beyond > 1 - 1e-12) {
            share.add(index + (int) Math.rint(beyond), 1);
        } else {
            share.add(index, 1 - beyond);
            share.add(index + 1, beyond);
        }
    }
}
