package org.unmask.system;

import java.util.Arrays;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Roots;

/** The life of a system that fails with the first of its components. */
public final class SeriesSystem {
    /** After its cumulative hazard has risen this much, a system has failed to double precision. */
    private static final double CERTAIN = 36;

    private static final double OLDEST = 1e300;

    /** The widest panel, in log age, on which the rule still integrates age itself. */
    private static final double WIDEST_FOR_MEAN = 4;

    private final Lifetime[] lives;

    public SeriesSystem(Lifetime[] lives) {
        this.lives = lives;
    }

    /** The model's components in series. */
    public static SeriesSystem of(ComponentModel model) {
        return new SeriesSystem(model.components().stream().map(Component::life).toArray(Lifetime[]::new));
    }

    public double cumulativeHazard(double age) {
        double sum = 0;
        for (Lifetime life : lives) {
            sum += life.cumulativeHazard(age);
        }
        return sum;
    }

    public double hazard(double age) {
        double sum = 0;
        for (Lifetime life : lives) {
            sum += life.hazard(age);
        }
        return sum;
    }

    /** The age by which the given share of systems has failed. */
    public double quantile(double share) {
        return ageAt(-Math.log1p(-share));
    }

    private double ageAt(double cumulativeHazard) {
        double latest = Double.POSITIVE_INFINITY;
        for (Lifetime life : lives) {
            latest = Math.min(latest, life.ageAt(cumulativeHazard));
        }
        return lives.length == 1 ? latest : Roots.invert(this::cumulativeHazard, cumulativeHazard, latest);
    }

    /** The mean time to failure, which may be infinite. */
    public double mean() {
        if (lives.length == 1) {
            return lives[0].mean();
        }
        double median = quantile(0.5);
        if (median == 0 || median > OLDEST) {
            return median == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        double logMedian = Math.log(median);
        double last = Math.min(
                OLDEST,
                Roots.invert(age -> cumulativeHazard(age) - Math.max(0, Math.log(age) - logMedian), CERTAIN, median));
        // Beyond the last age, reliability is taken to fall as a power of age, as a log-logistic one does.
        double power = last * hazard(last);
        if (!(power > 1)) {
            return Double.POSITIVE_INFINITY;
        }
        double mean = Math.exp(Math.log(last) - cumulativeHazard(last)) / (1 - 1 / power);
        var rule = new CauseQuadrature(lives, logMedian - CERTAIN, Math.log(last), WIDEST_FOR_MEAN);
        for (CauseQuadrature.Node node : rule.nodes()) {
            Hazards here = node.hazards();
            for (int j = 0; j < lives.length; j++) {
                mean += Math.exp(node.logWeight() + here.logAge + here.logRate[j].value - here.total);
            }
        }
        return rule.nodes().isEmpty() ? Double.NaN : mean;
    }

    /** The probability that each component is what ends the system's life. */
    public double[] causeProbabilities() {
        double[] shares = lives.length == 1 ? new double[] {1} : causeProbabilities(0, Double.POSITIVE_INFINITY);
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / sum).toArray();
    }

    /** For a system that works at one age, the probability that each component ends its life by a later age. */
    public double[] causeProbabilities(double from, double to) {
        return between(from, to).probabilities();
    }

    public CauseQuadrature between(double from, double to) {
        double certain = cumulativeHazard(from) + CERTAIN;
        double last = Math.min(to, OLDEST);
        if (cumulativeHazard(last) > certain) {
            last = Math.min(last, ageAt(certain));
        }
        return new CauseQuadrature(lives, Math.log(from), Math.log(last), Double.POSITIVE_INFINITY);
    }
}
