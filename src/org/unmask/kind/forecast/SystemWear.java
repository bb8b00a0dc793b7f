package org.unmask.kind.forecast;

import java.util.Arrays;
import java.util.List;
import org.unmask.life.Lifetime;
import org.unmask.system.ComponentModel;

/** A system that works while so many of its components do: when it fails, and by which of them. */
record SystemWear(List<Lifetime> lives, int required) {
    private static final int DEEPEST = 60;

    /**
     * The system at one age.
     *
     * @param hazards each component's cumulative hazard
     * @param total the system's
     * @param critical for each component, the chance that a working system hangs on it; null if it always does
     */
    record State(double age, double[] hazards, double total, double[] critical) {
        /** A system that has outlived all that the model allows fails at once. */
        double hazardUntil(State later) {
            return later.total == Double.POSITIVE_INFINITY ? later.total : Math.max(0, later.total - total);
        }
    }

    static SystemWear of(ComponentModel model, Build.Components build) {
        List<Lifetime> lives = build.members().stream()
                .map(i -> model.components().get(i).life())
                .toList();
        return new SystemWear(lives, build.required());
    }

    State at(double age) {
        double[] hazards = new double[lives.size()];
        double sum = 0;
        for (int i = 0; i < hazards.length; i++) {
            hazards[i] = lives.get(i).cumulativeHazard(age);
            sum += hazards[i];
        }
        return required == hazards.length ? new State(age, hazards, sum, null) : redundant(age, hazards);
    }

    private State redundant(double age, double[] hazards) {
        int size = hazards.length;
        int spare = size - required;
        // Entry [i][k]: the chance that k of the components before i, or from i on, have failed.
        double[][] before = new double[size + 1][];
        double[][] after = new double[size + 1][];
        for (int i = 0; i <= size; i++) {
            before[i] = new double[spare + 2];
            after[i] = new double[spare + 2];
        }
        before[0][0] = 1;
        after[size][0] = 1;
        double[] works = new double[size];
        double[] fails = new double[size];
        for (int i = 0; i < size; i++) {
            works[i] = Math.exp(-hazards[i]);
            fails[i] = works[i] < 0.99 ? 1 - works[i] : -Math.expm1(-hazards[i]);
            include(works[i], fails[i], before[i], before[i + 1]);
        }
        for (int i = size - 1; i > 0; i--) {
            include(works[i], fails[i], after[i + 1], after[i]);
        }
        double failed = before[size][spare + 1];
        double working = 0;
        for (int k = 0; k <= spare; k++) {
            working += before[size][k];
        }
        double[] critical = new double[size];
        for (int i = 0; i < size && working > 0; i++) {
            for (int k = 0; k <= spare; k++) {
                critical[i] += before[i][k] * after[i + 1][spare - k];
            }
            critical[i] *= works[i] / working;
        }
        return new State(age, hazards, failed < 0.5 ? -Math.log1p(-failed) : -Math.log(working), critical);
    }

    /** Adds a component to a distribution of the number failed, whose last entry holds all that are too many. */
    private static void include(double works, double fails, double[] without, double[] with) {
        int last = with.length - 1;
        for (int k = 0; k <= last; k++) {
            with[k] = without[k] * (k < last ? works : 1) + (k > 0 ? without[k - 1] * fails : 0);
        }
    }

    /** Each component's share of the failures between two states, to about the given absolute error. */
    double[] causes(State from, State to, double tolerance) {
        return causes(from, to, tolerance, 0);
    }

    private double[] causes(State from, State to, double tolerance, int depth) {
        double[] whole = roughCauses(from, to);
        double hazard = from.hazardUntil(to);
        // In series, shares are off only as far as the system wears within the step.
        boolean slight = from.critical == null && hazard < 12 * tolerance;
        if (lives.size() == 1 || slight || hazard == 0 || tolerance >= 1 || depth == DEEPEST) {
            return whole;
        }
        State middle = at((from.age + to.age) / 2);
        double early = Math.min(1, Math.expm1(-from.hazardUntil(middle)) / Math.expm1(-hazard));
        double[] halves = mix(early, roughCauses(from, middle), roughCauses(middle, to));
        double error = 0;
        for (int i = 0; i < whole.length; i++) {
            error = Math.max(error, Math.abs(whole[i] - halves[i]));
        }
        if (hazard <= 1 && error <= 3 * tolerance) {
            return halves;
        }
        return mix(
                early,
                causes(from, middle, tolerance / Math.sqrt(early), depth + 1),
                causes(middle, to, tolerance / Math.sqrt(1 - early), depth + 1));
    }

    /** Exact in series if the hazards keep their proportions. */
    private static double[] roughCauses(State from, State to) {
        double[] shares = new double[from.hazards.length];
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            double gain = to.hazards[i] > 1e300 ? 1e300 : Math.max(0, to.hazards[i] - from.hazards[i]);
            shares[i] = from.critical == null ? gain : gain * (from.critical[i] + to.critical[i]);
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
