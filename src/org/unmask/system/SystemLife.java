package org.unmask.system;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Roots;
import org.unmask.numerics.Vectors;

/**
 * The life of a series, parallel or k-out-of-n system of independent components with any lifetimes. The cause of a
 * system's failure is the component whose failure stops it.
 */
public abstract sealed class SystemLife permits SeriesSystem, RedundantSystem {
    /** After its cumulative hazard has risen this much, a system has failed to double precision. */
    private static final double CERTAIN = 36;

    private static final double OLDEST = 1e300;

    /** The widest panel, in log age, on which the rule still integrates age itself. */
    private static final double WIDEST_FOR_MEAN = 4;

    /**
     * The system at one age.
     *
     * @param componentHazards each component's cumulative hazard
     * @param cumulativeHazard the system's
     * @param criticality for each component, the probability that a working system would stop if it failed now; null in
     *     a series system, where that is certain
     */
    public record Snapshot(double age, double[] componentHazards, double cumulativeHazard, double[] criticality) {
        /** The rise of the cumulative hazard. It is infinite if the system cannot live to the later age. */
        public double hazardUntil(Snapshot later) {
            return later.cumulativeHazard == Double.POSITIVE_INFINITY
                    ? later.cumulativeHazard
                    : Math.max(0, later.cumulativeHazard - cumulativeHazard);
        }
    }

    final Lifetime[] lives;

    SystemLife(Lifetime[] lives) {
        this.lives = lives;
    }

    public static SystemLife of(ComponentModel model) {
        return of(model.components().stream().map(Component::life).toArray(Lifetime[]::new), model.required());
    }

    /** A system that works while the required number of its components do. */
    public static SystemLife of(Lifetime[] lives, int required) {
        if (required < 1 || required > lives.length) {
            throw new IllegalArgumentException(
                    "A system of %d components cannot require %d.".formatted(lives.length, required));
        }
        return required == lives.length ? new SeriesSystem(lives) : new RedundantSystem(lives, required);
    }

    /** -log R(age), which stays exact where the reliability R underflows. */
    public abstract double cumulativeHazard(double age);

    /** The probability that the system has failed by an age. */
    public abstract double failureProbability(double age);

    public abstract double hazard(double age);

    public abstract Snapshot at(double age);

    /** The inverse of {@link #cumulativeHazard}; NaN if that function is NaN at an age that the search tries. */
    public abstract double ageAt(double cumulativeHazard);

    /** Writes the system's cumulative hazard, and the hazard of failing by each cause, at a log age. */
    void moveTo(Hazards hazards, double logAge) {
        hazards.logAge = logAge;
        // At age 0, a new instance stays as it is: its cumulative hazards are zero.
        if (logAge > Double.NEGATIVE_INFINITY) {
            hazards.moveTo(lives, Math.exp(logAge), logAge);
        }
    }

    final Hazards causeHazards(double logAge) {
        var hazards = new Hazards(lives);
        moveTo(hazards, logAge);
        return hazards;
    }

    final double[] componentHazards(double age) {
        double[] cumulative = new double[lives.length];
        for (int j = 0; j < lives.length; j++) {
            cumulative[j] = lives[j].cumulativeHazard(age);
        }
        return cumulative;
    }

    /** The age by which the given share of systems has failed. */
    public final double quantile(double share) {
        return ageAt(-Math.log1p(-share));
    }

    /** The mean time to failure, to about ten digits. It may be infinite, and is NaN if it cannot be computed. */
    public final double mean() {
        if (lives.length == 1) {
            return lives[0].mean();
        }
        double median = quantile(0.5);
        if (!(median > 0 && median <= OLDEST)) {
            return median > OLDEST ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        double logMedian = Math.log(median);
        DoubleUnaryOperator excess = age -> cumulativeHazard(age) - Math.max(0, Math.log(age) - logMedian);
        double last = Math.min(OLDEST, Roots.invert(excess, CERTAIN, median));
        // Beyond the last age, reliability is taken to fall as a power of age, as a log-logistic one does.
        double power = last * hazard(last);
        if (!(power > 1)) {
            return Double.isNaN(last) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        double tail = Math.exp(Math.log(last) - cumulativeHazard(last)) / (1 - 1 / power);
        Hazards first = causeHazards(logMedian - CERTAIN);
        var rule = new CauseQuadrature(this, first, causeHazards(Math.log(last)), WIDEST_FOR_MEAN, false);
        return tail + Math.exp(-first.total) * rule.firstMoment();
    }

    /** The probability that each component is the cause of the system's failure. */
    public final double[] causeProbabilities() {
        double[] shares = lives.length == 1 ? new double[] {1} : causeProbabilities(0, Double.POSITIVE_INFINITY);
        double sum = Arrays.stream(shares).sum();
        return Vectors.map(shares, share -> share / sum);
    }

    /** For a system that works at one age, the probability that each component stops it by a later age. */
    public final double[] causeProbabilities(double from, double to) {
        return quadrature(from, to, false).probabilities;
    }

    /** Nodes for the span between two ages. In series their hazards carry derivatives, as a likelihood needs. */
    public final CauseQuadrature between(double from, double to) {
        return quadrature(from, to, true);
    }

    private CauseQuadrature quadrature(double from, double to, boolean keepsNodes) {
        Hazards start = causeHazards(Math.log(from));
        Hazards end = causeHazards(Math.log(Math.min(to, OLDEST)));
        if (end.total > start.total + CERTAIN) {
            end = causeHazards(Math.min(end.logAge, Math.log(ageAt(start.total + CERTAIN))));
        }
        return new CauseQuadrature(this, start, end, Double.POSITIVE_INFINITY, keepsNodes);
    }
}
