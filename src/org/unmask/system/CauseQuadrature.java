package org.unmask.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.numerics.Quadrature;

/**
 * Integrates h_j(t) R(t) over a span of ages, for every cause j at once, to about ten digits.
 *
 * <p>Panels are laid from the oldest age down, in log age. A panel is kept if it reproduces what is known exactly: the
 * fall of the system's reliability and, in series, the rise of each cumulative hazard. So no peak is missed, however
 * narrow, and no panel has to be integrated twice to learn its error.
 */
public final class CauseQuadrature {
    /** A node. The integral is the sum of {@code exp(logWeight) h_j R} over nodes. */
    public record Node(double logWeight, Hazards hazards) {}

    private static final Quadrature RULE = Quadrature.TEN_POINT;
    private static final double TOLERANCE = 1e-11;
    private static final double NEGLIGIBLE = 1e-250;
    private static final int MOST_PANELS = 500;

    private final SystemLife system;
    private final int causes;
    private final Hazards start;
    private final List<Node> nodes = new ArrayList<>();

    /** The probability that each component ends, in the span, a system that works at its start. NaN on failure. */
    final double[] probabilities;

    private double firstMoment;
    private double tolerance = TOLERANCE;

    /** Null if the nodes are kept. Otherwise all of them reuse it, which spares two jets a component at each. */
    private final Hazards scratch;

    /** The span may start at age 0. No panel is wider, in log age, than the given width. */
    CauseQuadrature(SystemLife system, Hazards start, Hazards end, double widest, boolean keepsNodes) {
        this.system = system;
        this.causes = system.lives.length;
        this.start = start;
        this.scratch = keepsNodes ? null : new Hazards(system.lives);
        this.probabilities = new double[causes];
        Hazards upper = end;
        double width = 2;
        boolean endIsKnown = !Double.isNaN(end.logAge);
        for (int tried = 0; !endIsKnown || upper.logAge > start.logAge && hasMassBelow(upper); tried++) {
            if (tried == MOST_PANELS || !endIsKnown) {
                nodes.clear();
                Arrays.fill(probabilities, Double.NaN);
                firstMoment = Double.NaN;
                return;
            }
            width = Math.min(width, widest);
            Hazards lower = upper.logAge - width <= start.logAge ? start : system.causeHazards(upper.logAge - width);
            double errorRatio = tryPanel(lower, upper);
            if (errorRatio <= 1 && lower == start) {
                return;
            }
            double factor = 0.85 * Math.pow(errorRatio, -0.5 / RULE.points());
            width = upper.logAge - lower.logAge;
            if (errorRatio <= 1) {
                upper = lower;
                width *= Math.max(1.1, Math.min(factor, 3));
            } else {
                width *= factor > 0.1 ? factor : 0.1;
                // With shapes in the millions, rounding makes every panel fail. A growing tolerance ends that.
                tolerance *= 1.3;
            }
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    /** The integral of age times the density of failure, for a system that works at the start. NaN on failure. */
    double firstMoment() {
        return firstMoment;
    }

    private boolean hasMassBelow(Hazards upper) {
        for (int j = 0; j < causes; j++) {
            if (upper.cumulative[j].value - start.cumulative[j].value > tolerance * probabilities[j] + NEGLIGIBLE) {
                return true;
            }
        }
        return false;
    }

    /** The panel's error as a multiple of what is allowed. The panel is kept if that is at most 1. */
    private double tryPanel(Hazards lower, Hazards upper) {
        double[] rise = new double[causes];
        double[] mass = new double[causes];
        double moment = 0;
        List<Node> panel = new ArrayList<>(RULE.points());
        for (int n = 0; n < RULE.points(); n++) {
            Hazards here = scratch == null ? new Hazards(system.lives) : scratch;
            system.moveTo(here, RULE.node(n, lower.logAge, upper.logAge));
            double logWeight = Math.log(RULE.weight(n, lower.logAge, upper.logAge)) + here.logAge;
            double surviving = Math.exp(start.total - here.total);
            for (int j = 0; j < causes; j++) {
                double step = Math.exp(logWeight + here.logRate[j].value);
                rise[j] += step;
                mass[j] += step * surviving;
                moment += step * surviving * here.age;
            }
            if (scratch == null) {
                panel.add(new Node(logWeight, here));
            }
        }
        double errorRatio = errorRatio(lower, upper, rise, mass);
        if (errorRatio <= 1) {
            nodes.addAll(panel);
            firstMoment += moment;
            for (int j = 0; j < causes; j++) {
                probabilities[j] += mass[j];
            }
        }
        return errorRatio;
    }

    private double errorRatio(Hazards lower, Hazards upper, double[] rise, double[] mass) {
        double entering = Math.exp(start.total - lower.total);
        double worst = 0;
        double allMass = 0;
        double allScale = 0;
        for (int j = 0; j < causes; j++) {
            double top = upper.cumulative[j].value;
            double scale = probabilities[j] + mass[j] + 1e-3 * top * entering + NEGLIGIBLE;
            if (system instanceof SeriesSystem) {
                worst = Math.max(worst, Math.abs(rise[j] - (top - lower.cumulative[j].value)) * entering / scale);
            }
            allMass += mass[j];
            allScale += scale;
        }
        double fall = -entering * Math.expm1(lower.total - upper.total);
        return Math.max(worst, Math.abs(allMass - fall) / allScale) / tolerance;
    }
}
