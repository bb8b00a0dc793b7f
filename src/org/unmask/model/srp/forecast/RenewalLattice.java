package org.unmask.model.srp.forecast;

import org.unmask.life.Lifetime;

/**
 * The renewals in one socket over equal steps of time. A renewal is taken to lie anywhere in its step, which is exact
 * for an exponential life and gives the right long-run rate at any step.
 */
final class RenewalLattice {
    private static final double GAUSS_POINT = 0.5 * Math.sqrt(0.6);
    private static final int HALVINGS = 24;

    private final Lifetime life;
    private final double step;

    /** Entry d: the expected renewals that follow a renewal, d steps after its own. */
    private final double[] echo;

    /** Entry d: the mean of the renewal function over step d, which is what follows a renewal in so much time. */
    private final double[] following;

    RenewalLattice(Lifetime life, double step, int steps) {
        this.life = life;
        this.step = step;
        double[] next = new double[steps];
        double staying = firstMeanReliability();
        double previous = 1;
        for (int d = 0; d < steps; d++) {
            double reliability = d == 0 ? staying : meanReliability(d * step, (d + 1) * step);
            next[d] = Math.max(0, previous - reliability);
            previous = reliability;
        }
        echo = new double[steps];
        following = new double[steps];
        for (int d = 0; d < steps; d++) {
            echo[d] = (next[d] + convolution(echo, next, 0, d, d)) / staying;
        }
        double[] fromNew = renewals(firstFailure(0));
        double sum = 0;
        for (int d = 0; d < steps; d++) {
            following[d] = sum + fromNew[d] / 2;
            sum += fromNew[d];
        }
    }

    /** In ever smaller pieces toward age 0, where the hazard may be infinite or the whole life may lie. */
    private double firstMeanReliability() {
        double sum = 0;
        double to = Math.min(step, life.ageAt(40));
        for (int i = 0; i < HALVINGS; i++) {
            double from = i == HALVINGS - 1 ? 0 : to / 2;
            double middle = (from + to) / 2;
            sum += (middle - from) * (meanReliability(from, middle) + meanReliability(middle, to));
            to = from;
        }
        return Math.min(1, sum / step);
    }

    private double meanReliability(double from, double to) {
        double middle = (from + to) / 2;
        double offset = GAUSS_POINT * (to - from);
        return (8 * life.reliability(middle)
                        + 5 * life.reliability(middle - offset)
                        + 5 * life.reliability(middle + offset))
                / 18;
    }

    /** The sum of a[i] b[at - i] for i from {@code from} up to, but not including, {@code to}. */
    private static double convolution(double[] a, double[] b, int from, int to, int at) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i] * b[at - i];
        }
        return sum;
    }

    /** By step, the chance that a part that has this age now fails in it. */
    double[] firstFailure(double age) {
        double[] chances = new double[echo.length];
        double working = 1;
        double before = life.cumulativeHazard(age);
        for (int j = 0; j < chances.length && working > 0; j++) {
            double hazard = life.cumulativeHazard(age + (j + 1) * step);
            chances[j] =
                    hazard == Double.POSITIVE_INFINITY ? working : working * Math.max(0, -Math.expm1(before - hazard));
            working -= chances[j];
            before = hazard;
        }
        return chances;
    }

    /** By step, the expected renewals of a socket whose first failure has these chances. */
    double[] renewals(double[] firstFailure) {
        double[] renewals = new double[firstFailure.length];
        for (int j = 0; j < renewals.length; j++) {
            renewals[j] = firstFailure[j] + convolution(firstFailure, echo, 0, j + 1, j);
        }
        return renewals;
    }

    /** The variance of a socket's renewals from one step up to another, given their mean there. */
    double variance(double[] renewals, int from, int to, double mean) {
        double pairs = 2 * convolution(renewals, following, from, to, to - 1);
        return Math.max(0, pairs + mean - mean * mean);
    }
}
