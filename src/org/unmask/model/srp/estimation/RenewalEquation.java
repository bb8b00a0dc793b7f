package org.unmask.model.srp.estimation;

import java.util.function.IntToDoubleFunction;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Quadrature;
import org.unmask.numerics.TruncatedExponential;
import org.unmask.numerics.Vectors;

/**
 * Solves the renewal equation of one socket over equal steps of time. The two factories differ only in where within its
 * step a renewal is taken to lie.
 */
public final class RenewalEquation {
    /** A part with this cumulative hazard has failed, to double precision. */
    private static final double END_OF_LIFE = 40;

    /** The first panel of the first step, as a share of that step or of the whole life. */
    private static final double FIRST_PANEL = 0x1p-23;

    private final Lifetime life;
    private final double step;

    /** The chance that a part outlives the step in which it was installed. */
    private final double outlivesOwnStep;

    /** Entry d &gt; 0: the chance that a part fails d steps after the one in which it was installed. */
    private final double[] failsAfter;

    /** The function gives the chance that a part outlives the step d steps after the one in which it was installed. */
    private RenewalEquation(Lifetime life, double step, int steps, IntToDoubleFunction outlives) {
        this.life = life;
        this.step = step;
        outlivesOwnStep = outlives.applyAsDouble(0);
        failsAfter = new double[steps];
        double previous = outlivesOwnStep;
        for (int d = 1; d < steps && previous > 0; d++) {
            double reliability = outlives.applyAsDouble(d);
            failsAfter[d] = Math.max(0, previous - reliability);
            previous = reliability;
        }
    }

    /**
     * A renewal lies at the middle of its step (Xie 1989). Steps must be short beside the life. On such steps this is
     * up to twice as fast as {@link #withAnyStep}, and mostly has about two thirds of its error.
     */
    static RenewalEquation withShortSteps(Lifetime life, double step, int steps) {
        return new RenewalEquation(life, step, steps, d -> life.reliability((d + 0.5) * step));
    }

    /**
     * A renewal is equally likely anywhere in its step. That is exact for an exponential life, and gives the right
     * long-run rate even if a step holds many lives.
     */
    public static RenewalEquation withAnyStep(Lifetime life, double step, int steps) {
        IntToDoubleFunction outlives = d -> d == 0
                ? Math.min(1, integralOverFirstStep(life, step) / step)
                : Quadrature.THREE_POINT.integrate(life::reliability, d * step, (d + 1) * step) / step;
        return new RenewalEquation(life, step, steps, outlives);
    }

    /** The panels shrink toward age 0, where the hazard may be infinite or the whole life may lie. */
    private static double integralOverFirstStep(Lifetime life, double step) {
        double end = Math.min(step, life.ageAt(END_OF_LIFE));
        double[] edges = Quadrature.doublingEdges(0, end, FIRST_PANEL * end);
        double sum = 0;
        for (int i = 1; i < edges.length; i++) {
            double middle = (edges[i - 1] + edges[i]) / 2;
            sum += Quadrature.THREE_POINT.integrate(life::reliability, edges[i - 1], middle)
                    + Quadrature.THREE_POINT.integrate(life::reliability, middle, edges[i]);
        }
        return sum;
    }

    /** By step, the chance that a part that has this age now fails in it. */
    public double[] firstFailure(double age) {
        double[] chances = new double[failsAfter.length];
        double working = 1;
        double before = life.cumulativeHazard(age);
        for (int j = 0; j < chances.length && working > 0; j++) {
            double hazard = life.cumulativeHazard(age + (j + 1) * step);
            chances[j] = hazard == Double.POSITIVE_INFINITY
                    ? working
                    : working * TruncatedExponential.probability(Math.max(0, hazard - before));
            working -= chances[j];
            before = hazard;
        }
        return chances;
    }

    /** By step, the expected renewals of a socket whose first failure has these chances. */
    public double[] renewals(double[] firstFailure) {
        double[] renewals = new double[firstFailure.length];
        for (int j = 0; j < renewals.length; j++) {
            renewals[j] = (firstFailure[j] + Vectors.convolution(renewals, failsAfter, 0, j, j)) / outlivesOwnStep;
        }
        return renewals;
    }
}
