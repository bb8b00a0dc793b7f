package org.unmask.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unmask.life.Jet;
import org.unmask.numerics.Quadrature;

/**
 * Integrates h_j(t) R(t) over a span of ages, for every cause j at once, to about ten digits.
 *
 * <p>Panels are laid from the oldest age down, in the logarithm of the age since the last threshold. A panel is
 * kept if it reproduces what is known exactly: the fall of the system's reliability and, in series, the rise of each
 * cumulative hazard. So no peak is missed, however narrow, and no panel has to be integrated twice to learn
 * its error.
 */
public final class CauseQuadrature {
    /** A node. The integral is the sum of {@code exp(logWeight) h_j R} over nodes. */
    public record Node(double logWeight, Hazards hazards) {}

    private static final Quadrature RULE = Quadrature.TEN_POINT;
    private static final double TOLERANCE = 1e-11;
    private static final double NEGLIGIBLE = 1e-250;
    private static final int MOST_PANELS = 500;

    /** Panels stop short of a threshold where this cumulative hazard is left, but within these shares of its age. */
    private static final double SLIVER = 1e-12;

    private static final double NARROWEST_SLIVER = 1e-7;
    private static final double WIDEST_SLIVER = 1e-4;

    private static final double ROUNDING = 1e-13;

    /** Near a threshold the derivatives are large where the mass, which sets the widths, is not. */
    private static final double WIDEST_AFTER_THRESHOLD = 4;

    private final SystemLife system;
    private final int causes;
    private final Hazards start;
    private final double widest;
    private final List<Node> nodes = new ArrayList<>();

    /** The probability that each component ends, in the span, a system that works at its start. NaN on failure. */
    final double[] probabilities;

    /** The latest threshold below the panels that are being laid, or 0. */
    private double origin;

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
        this.widest = widest;
        if (Double.isNaN(end.logAge) || !integrate(end)) {
            nodes.clear();
            Arrays.fill(probabilities, Double.NaN);
            firstMoment = Double.NaN;
        }
    }

    /** Whether it succeeded. */
    private boolean integrate(Hazards end) {
        Hazards upper = end;
        for (double threshold : thresholdsBelow(end.age)) {
            origin = threshold;
            double edge = Math.log(endOfSliver(threshold));
            if (edge <= start.logAge) {
                return layPanels(start, upper).isPresent();
            }
            Optional<Hazards> reached =
                    edge < upper.logAge ? layPanels(system.causeHazards(edge), upper) : Optional.of(upper);
            if (reached.isEmpty()) {
                return false;
            }
            double below = Math.log(threshold * (1 - ROUNDING));
            upper = below <= start.logAge ? start : system.causeHazards(below);
            addSliver(upper, reached.get());
        }
        origin = 0;
        return layPanels(start, upper).isPresent();
    }

    private double endOfSliver(double threshold) {
        double end = Arrays.stream(system.lives)
                .filter(life -> life.threshold() == threshold)
                .mapToDouble(life -> life.ageAt(SLIVER))
                .reduce(threshold * (1 + WIDEST_SLIVER), Math::min);
        return Math.max(end, threshold * (1 + NARROWEST_SLIVER));
    }

    /** In descending order. */
    private double[] thresholdsBelow(double age) {
        return Arrays.stream(system.lives)
                .mapToDouble(life -> -life.threshold())
                .filter(minus -> system instanceof SeriesSystem && minus < 0 && -minus < age)
                .sorted()
                .distinct()
                .map(minus -> -minus)
                .toArray();
    }

    /** Where the panels end, which is at the floor or where nothing is left below. Empty on failure. */
    private Optional<Hazards> layPanels(Hazards floor, Hazards top) {
        Hazards upper = top;
        double width = 2;
        for (int tried = 0; upper.logAge > floor.logAge && hasMassBelow(upper); tried++) {
            if (tried == MOST_PANELS) {
                return Optional.empty();
            }
            width = Math.min(width, origin > 0 ? Math.min(widest, WIDEST_AFTER_THRESHOLD) : widest);
            double next = position(upper) - width;
            Hazards lower = next <= position(floor) ? floor : system.causeHazards(logAge(next));
            double errorRatio = tryPanel(lower, upper);
            double factor = 0.85 * Math.pow(errorRatio, -0.5 / RULE.points());
            width = position(upper) - position(lower);
            if (errorRatio <= 1) {
                upper = lower;
                width *= Math.max(1.1, Math.min(factor, 3));
            } else {
                width *= factor > 0.1 ? factor : 0.1;
                // With shapes in the millions, rounding makes every panel fail. A growing tolerance ends that.
                tolerance *= 1.3;
            }
        }
        return Optional.of(upper);
    }

    /** The variable of integration: the logarithm of the age since the origin. */
    private double position(Hazards at) {
        return origin == 0 ? at.logAge : Math.log(at.age - origin);
    }

    private double logAge(double position) {
        return origin == 0 ? position : Math.log(origin + Math.exp(position));
    }

    /**
     * One node for the ages just after a threshold, with the rise of each cumulative hazard in place of a hazard. The
     * derivatives of the hazard itself in the threshold cannot be integrated there.
     */
    private void addSliver(Hazards lower, Hazards upper) {
        var sliver = new Hazards(system.lives);
        sliver.total = (lower.total + upper.total) / 2;
        for (int j = 0; j < causes; j++) {
            Jet rise = upper.cumulative[j].minus(lower.cumulative[j]);
            sliver.cumulative[j] = lower.cumulative[j].plus(rise.times(0.5));
            if (rise.value > NEGLIGIBLE) {
                sliver.logRate[j] = rise.log();
                double mass = rise.value * Math.exp(start.total - sliver.total);
                probabilities[j] += mass;
                firstMoment += mass * upper.age;
            } else {
                sliver.logRate[j].value = Double.NEGATIVE_INFINITY;
            }
        }
        if (scratch == null) {
            nodes.add(new Node(0, sliver));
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
        double from = position(lower);
        double to = position(upper);
        List<Node> panel = new ArrayList<>(RULE.points());
        for (int n = 0; n < RULE.points(); n++) {
            Hazards here = scratch == null ? new Hazards(system.lives) : scratch;
            double position = RULE.node(n, from, to);
            system.moveTo(here, logAge(position));
            double logWeight = Math.log(RULE.weight(n, from, to)) + position;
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
