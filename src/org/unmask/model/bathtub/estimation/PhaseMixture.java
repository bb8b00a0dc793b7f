package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.BathtubLikelihood.EARLY;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.RANDOM;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.WEAR_OUT;

import org.unmask.life.Jet;

/** The sum of share times density over the phases, at one point of a {@link BathtubLikelihood}. */
final class PhaseMixture {
    private final BathtubLikelihood likelihood;
    private final double[] point;

    /** By the coordinate of a phase's share; null for a phase without failures. */
    private final ShapeDerivatives[] divisors = new ShapeDerivatives[WEAR_OUT + 1];

    PhaseMixture(BathtubLikelihood likelihood, double[] point) {
        this.likelihood = likelihood;
        this.point = point;
        for (int at = EARLY; at <= WEAR_OUT; at += 2) {
            Phase phase = likelihood.phase(at);
            divisors[at] = phase.hasFailures() ? likelihood.normaliser(phase, point[at + 1]) : null;
        }
    }

    /** Its integral between two ages, with derivatives in all coordinates. */
    Jet integral(double since, double until) {
        var sum = new Jet(point.length);
        sum.value = point[RANDOM] * (until - since);
        sum.addSlope(RANDOM, until - since);
        for (int at = EARLY; at <= WEAR_OUT; at += 2) {
            ShapeDerivatives part = ofPhase(at, since, until);
            sum.value += point[at] * part.value;
            sum.addSlope(at, part.value);
            sum.addSlope(at + 1, point[at] * part.slope);
            sum.addCurvature(at + 1, at, part.slope);
            sum.addCurvature(at + 1, at + 1, point[at] * part.curvature);
        }
        return sum;
    }

    /** The integral of one phase's density between two ages. */
    ShapeDerivatives ofPhase(int share, double since, double until) {
        if (divisors[share] == null) {
            return new ShapeDerivatives();
        }
        ShapeDerivatives part = likelihood.phase(share).integral(since, until, point[share + 1]);
        part.divide(divisors[share]);
        return part;
    }
}
