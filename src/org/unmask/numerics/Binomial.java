package org.unmask.numerics;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Binomial draws in constant time, for any number of trials that a double holds exactly. commons-math3 searches the
 * distribution function for each draw, and stops at two billion trials.
 */
public final class Binomial {
    /** From this mean on, Hormann's transformed rejection (1993, BTRS) is valid and faster than counting. */
    private static final double REJECTION_FROM = 10;

    /** Up to this mean count, a multinomial is quicker to draw item by item than entry by entry. */
    private static final double FEW_FOR_EACH = 3;

    private Binomial() {}

    public static double draw(double trials, double probability, RandomGenerator random) {
        if (probability > 0.5) {
            return trials - draw(trials, 1 - probability, random);
        }
        return trials * probability < REJECTION_FROM
                ? byCounting(trials, probability, random)
                : byRejection(trials, probability, random);
    }

    /** As many draws with replacement as the counts, which are whole, add up to: how often each entry comes up. */
    public static double[] multinomial(double[] counts, RandomGenerator random) {
        double mass = StatUtils.sum(counts);
        if (mass <= FEW_FOR_EACH * counts.length) {
            return oneByOne(counts, (int) mass, random);
        }
        double trials = mass;
        double[] drawn = new double[counts.length];
        for (int i = 0; i < counts.length && trials > 0; i++) {
            drawn[i] = draw(trials, counts[i] / mass, random);
            trials -= drawn[i];
            mass -= counts[i];
        }
        return drawn;
    }

    private static double[] oneByOne(double[] counts, int total, RandomGenerator random) {
        int[] hits = new int[total];
        for (int trial = 0; trial < total; trial++) {
            hits[random.nextInt(total)]++;
        }
        double[] drawn = new double[counts.length];
        for (int i = 0, unit = 0; i < counts.length; i++) {
            for (int end = unit + (int) counts[i]; unit < end; unit++) {
                drawn[i] += hits[unit];
            }
        }
        return drawn;
    }

    private static double byCounting(double n, double p, RandomGenerator random) {
        double rest = random.nextDouble();
        // No success is at least this likely, which settles most draws of a rare event without a logarithm.
        if (rest < 1 - n * p) {
            return 0;
        }
        double odds = p / (1 - p);
        double mass = Math.exp(n * (p < 1e-5 ? -p * (1 + p / 2) : Math.log(1 - p)));
        int k = 0;
        while (rest > mass && mass > 0 && k < n) {
            rest -= mass;
            mass *= odds * (n - k) / (k + 1);
            k++;
        }
        return k;
    }

    private static double byRejection(double n, double p, RandomGenerator random) {
        double spread = Math.sqrt(n * p * (1 - p));
        double b = 1.15 + 2.53 * spread;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        double mode = Math.floor((n + 1) * p);
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
            if (k < 0 || k > n) {
                continue;
            }
            if (edge >= 0.07 && v <= 0.92 - 4.2 / b) {
                return k;
            }
            double height = v * (2.83 + 5.1 / b) * spread / (a / (edge * edge) + b);
            double logRatio = logFactorialRatio(mode, k) + logFactorialRatio(n - mode, n - k);
            if (Math.log(height) <= logRatio + (k - mode) * Math.log(p / (1 - p))) {
                return k;
            }
        }
    }

    /** log(a! / b!), by Stirling's formula where the two logarithms would cancel. */
    private static double logFactorialRatio(double a, double b) {
        if (Math.min(a, b) < 1e5) {
            return LogGamma.value(a + 1) - LogGamma.value(b + 1);
        }
        return (a + 0.5) * Math.log1p((a - b) / b) + (a - b) * (Math.log(b) - 1);
    }
}
