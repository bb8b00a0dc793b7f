package org.unmask.model.srp.estimation;

import org.unmask.life.Lifetime;
import org.unmask.life.Population;

/** The expected number M of failures in one socket up to each age, starting with a new part. */
public final class RenewalFunction {
    private static final int FEWEST_STEPS = 400;
    private static final int MOST_STEPS = 4000;
    private static final int STEPS_PER_SPREAD = 20;

    private final Lifetime life;
    private final double step;

    /** The expected failures after the first, at the ends of the steps. This is smoother than M near age 0. */
    private final double[] repeats;

    /** Prepares for ages up to the given one. */
    public RenewalFunction(Lifetime life, double oldest) {
        int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_PER_SPREAD * oldest / spread(life)));
        this.life = life;
        this.step = oldest / steps;
        this.repeats = new double[steps + 1];
        var equation = RenewalEquation.withShortSteps(life, step, steps);
        double[] first = equation.firstFailure(0);
        double[] renewals = equation.renewals(first);
        for (int i = 0; i < steps; i++) {
            repeats[i + 1] = repeats[i] + (renewals[i] - first[i]);
        }
    }

    /** The time that a grid must resolve: the least interquartile range or median of any population's life. */
    public static double spread(Lifetime life) {
        return life.populations().stream()
                .map(Population::life)
                .mapToDouble(own -> Math.min(own.quantile(0.75) - own.quantile(0.25), own.quantile(0.5)))
                .min()
                .orElseThrow();
    }

    public double at(double age) {
        int below = Math.min((int) (age / step), repeats.length - 2);
        double beyond = age / step - below;
        return -Math.expm1(-life.cumulativeHazard(age)) + (1 - beyond) * repeats[below] + beyond * repeats[below + 1];
    }
}
