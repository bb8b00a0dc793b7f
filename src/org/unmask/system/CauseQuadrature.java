package org.unmask.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.unmask.life.Lifetime;

/**
 * Nodes that integrate h_j(t) R(t) over a span of ages, for every component j at once, to about ten digits each.
 *
 * <p>Gauss-Legendre panels march down in log age. A panel is kept if it reproduces what is known exactly: the rise of
 * each cumulative hazard, and the fall of the system's reliability. So no peak is missed, however narrow.
 */
public final class CauseQuadrature {
    /** A node. The integral is the sum of {@code exp(logWeight) h_j R} over nodes. */
    public record Node(double logWeight, Hazards hazards) {}

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final double TOLERANCE = 1e-11;
    private static final double NEGLIGIBLE = 1e-250;
    private static final int MOST_PANELS = 500;

    private final Lifetime[] lives;
    private final Hazards start;
    private final List<Node> nodes = new ArrayList<>();
    private final double[] probabilities;
    private double tolerance = TOLERANCE;

    /** Both ends are log ages, of which the lower may be minus infinity. No panel is wider than the given width. */
    CauseQuadrature(Lifetime[] lives, double from, double to, double widest) {
        this.lives = lives;
        this.start = Hazards.at(lives, from);
        this.probabilities = new double[lives.length];
        Hazards upper = Hazards.at(lives, to);
        double width = 2;
        for (int tried = 0; upper.logAge > from && matters(upper); tried++) {
            if (tried == MOST_PANELS) {
                nodes.clear();
                Arrays.fill(probabilities, Double.NaN);
                return;
            }
            width = Math.min(width, widest);
            Hazards lower = upper.logAge - width <= from ? start : Hazards.at(lives, upper.logAge - width);
            double excess = tryPanel(lower, upper);
            double factor = 0.85 * Math.pow(excess, -0.5 / RULE.getNumberOfPoints());
            width = upper.logAge - lower.logAge;
            if (excess <= 1) {
                upper = lower;
                width *= Math.max(1.1, Math.min(factor, 3));
            } else {
                width *= factor > 0.1 ? factor : 0.1;
                // Where rounding is what fails the panels, as with shapes in the millions, this ends the refining.
                tolerance *= 1.3;
            }
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    /** The probability that each component ends, in the span, a system that works at its start. NaN on failure. */
    double[] probabilities() {
        return probabilities;
    }

    private boolean matters(Hazards upper) {
        for (int j = 0; j < lives.length; j++) {
            if (upper.cumulative[j].value - start.cumulative[j].value > tolerance * probabilities[j] + NEGLIGIBLE) {
                return true;
            }
        }
        return false;
    }

    /** The panel's error as a multiple of what is allowed. The panel is kept if that is at most 1. */
    private double tryPanel(Hazards lower, Hazards upper) {
        double half = (upper.logAge - lower.logAge) / 2;
        double[] rise = new double[lives.length];
        double[] mass = new double[lives.length];
        List<Node> panel = new ArrayList<>(RULE.getNumberOfPoints());
        for (int n = 0; n < RULE.getNumberOfPoints(); n++) {
            Hazards here = Hazards.at(lives, lower.logAge + half * (1 + RULE.getPoint(n)));
            double logWeight = Math.log(half * RULE.getWeight(n)) + here.logAge;
            double surviving = Math.exp(start.total - here.total);
            for (int j = 0; j < lives.length; j++) {
                double step = Math.exp(logWeight + here.logRate[j].value);
                rise[j] += step;
                mass[j] += step * surviving;
            }
            panel.add(new Node(logWeight, here));
        }
        double excess = excess(lower, upper, rise, mass);
        if (excess <= 1) {
            nodes.addAll(panel);
            for (int j = 0; j < lives.length; j++) {
                probabilities[j] += mass[j];
            }
        }
        return excess;
    }

    private double excess(Hazards lower, Hazards upper, double[] rise, double[] mass) {
        double entering = Math.exp(start.total - lower.total);
        double worst = 0;
        double allMass = 0;
        double allScale = 0;
        for (int j = 0; j < lives.length; j++) {
            double top = upper.cumulative[j].value;
            double scale = probabilities[j] + mass[j] + 1e-3 * top * entering + NEGLIGIBLE;
            worst = Math.max(worst, Math.abs(rise[j] - (top - lower.cumulative[j].value)) * entering / scale);
            allMass += mass[j];
            allScale += scale;
        }
        double fall = -entering * Math.expm1(lower.total - upper.total);
        return Math.max(worst, Math.abs(allMass - fall) / allScale) / tolerance;
    }
}
