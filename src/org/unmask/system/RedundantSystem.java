package org.unmask.system;

import java.util.Arrays;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Roots;
import org.unmask.numerics.Vectors;

/** The life of a parallel or k-out-of-n system: one that can spare at least one of its components. */
final class RedundantSystem extends SystemLife {
    /** Up to this probability of failure, the reliability is taken as its complement. */
    private static final double NEARLY_ALL = 0.99;

    private final int spares;

    RedundantSystem(Lifetime[] lives, int required) {
        super(lives);
        spares = lives.length - required;
    }

    @Override
    public double cumulativeHazard(double age) {
        return cumulativeHazard(new FailurePatterns(componentHazards(age)));
    }

    private double cumulativeHazard(FailurePatterns patterns) {
        double failed = patterns.probabilityOfAtLeast(spares + 1);
        if (failed < NEARLY_ALL) {
            return -Math.log1p(-failed);
        }
        PatternSum working = patterns.atMost(spares);
        double hazard = -working.logScale() - Math.log(working.total());
        return hazard > FailurePatterns.LARGEST_HAZARD / 2 ? Double.POSITIVE_INFINITY : hazard;
    }

    @Override
    public double failureProbability(double age) {
        return new FailurePatterns(componentHazards(age)).probabilityOfAtLeast(spares + 1);
    }

    /** At age 0 it is 0, since no spare has been used up. */
    @Override
    public double hazard(double age) {
        double[] criticality = at(age).criticality();
        double sum = 0;
        for (int j = 0; j < lives.length && age != 0; j++) {
            sum += criticality[j] == 0 ? 0 : criticality[j] * lives[j].hazard(age);
        }
        return sum;
    }

    @Override
    public Snapshot at(double age) {
        return at(age, componentHazards(age));
    }

    /** A component is critical if it works and no spare is left. */
    private Snapshot at(double age, double[] cumulative) {
        var patterns = new FailurePatterns(cumulative);
        double hazard = cumulativeHazard(patterns);
        double[] criticality = new double[lives.length];
        PatternSum noSpare = patterns.exactly(spares);
        double[][] rest = noSpare.remainders();
        double scale = Math.min(1 / rest[0][0], Math.exp(noSpare.logScale() + hazard));
        double[] state = noSpare.start();
        for (int j = 0; j < criticality.length; j++) {
            criticality[j] = scale * Vectors.dot(state, noSpare.backward(rest[j + 1], noSpare.working(j), 0, 0));
            noSpare.forward(state, j);
        }
        return new Snapshot(age, cumulative, hazard, criticality);
    }

    /** The search starts at the median of the component that would stop the system if all failed at their medians. */
    @Override
    public double ageAt(double cumulativeHazard) {
        double[] medians = new double[lives.length];
        Arrays.setAll(medians, j -> lives[j].ageAt(Math.log(2)));
        Arrays.sort(medians);
        return Roots.invert(this::cumulativeHazard, cumulativeHazard, medians[spares]);
    }

    /** Only values are set. A cause's cumulative hazard has no closed form, so the system's stands in as its bound. */
    @Override
    void moveTo(Hazards hazards, double logAge) {
        super.moveTo(hazards, logAge);
        double[] cumulative = new double[lives.length];
        Arrays.setAll(cumulative, j -> hazards.cumulative[j].value);
        Snapshot system = at(hazards.age, cumulative);
        hazards.total = system.cumulativeHazard();
        for (int j = 0; j < lives.length; j++) {
            hazards.logRate[j].value += Math.log(system.criticality()[j]);
            hazards.cumulative[j].value = hazards.total;
        }
    }
}
