package org.unmask.model.srp.estimation;

import org.unmask.life.Lifetime;

/**
 * The expected number of failures in one socket up to each age, starting with a new part. It solves
 * M(t) = F(t) + integral of F(t - s) dM(s) on a grid, with each step's renewals placed at its middle (Xie 1989).
 */
public final class RenewalFunction {
    private static final int FEWEST_STEPS = 400;
    private static final int MOST_STEPS = 4000;
    private static final int STEPS_PER_SPREAD = 20;

    private final Lifetime life;
    private final double step;

    /** M - F on the grid, which is smoother than M near age 0. */
    private final double[] repeats;

    /** Prepares for ages up to the given one. */
    public RenewalFunction(Lifetime life, double oldest) {
        double spread = Math.min(life.quantile(0.75) - life.quantile(0.25), life.quantile(0.5));
        int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_PER_SPREAD * oldest / spread));
        this.life = life;
        this.step = oldest / steps;
        this.repeats = new double[steps + 1];
        double[] failedByMiddle = new double[steps + 1];
        double[] increments = new double[steps + 1];
        double expected = 0;
        for (int i = 1; i <= steps; i++) {
            failedByMiddle[i] = failed((i - 0.5) * step);
            double earlier = 0;
            for (int j = 1; j < i; j++) {
                earlier += failedByMiddle[i - j + 1] * increments[j];
            }
            double first = failed(i * step);
            increments[i] = (first + earlier - expected) / (1 - failedByMiddle[1]);
            expected += increments[i];
            repeats[i] = expected - first;
        }
    }

    public double at(double age) {
        int below = Math.min((int) (age / step), repeats.length - 2);
        double beyond = age / step - below;
        return failed(age) + (1 - beyond) * repeats[below] + beyond * repeats[below + 1];
    }

    private double failed(double age) {
        return -Math.expm1(-life.cumulativeHazard(age));
    }
}
