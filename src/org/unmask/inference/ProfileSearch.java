package org.unmask.inference;

import java.util.Optional;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;

/**
 * Finds one profile-likelihood limit of a transformed quantity u. Below, <em>distance</em> is how far u is from its
 * estimate, and <em>root</em> is the square root of the deviance (twice the fall in log-likelihood). The limit is the
 * distance at which the root reaches the critical value.
 *
 * <p>Fixing u exactly would need a constrained optimiser. Each trial instead maximises a {@link PenalisedLikelihood},
 * which pulls u towards a target. Wherever u ends up, that maximum is a point of the profile, and the slope of the
 * penalty gives the slope of the profile. Newton's method, guarded by bisection, then chooses the next target.
 */
final class ProfileSearch<M> {
    private static final Maximiser INNER = new Maximiser(1e-6, 25);
    private static final int MAX_STEPS = 40;
    private static final int MAX_FAILURES = 6;

    /** If the bracket shrinks to this share of the distance, the profile jumps there, and that is the limit. */
    private static final double JUMP = 1e-4;

    /** Once the root is this near to the critical value, a linear extrapolation ends the search. */
    private static final double ROOT_TOLERANCE = 5e-3;

    /** A gap up to this size is also extrapolated, if the error of that is below {@link #LAST_STEP_ERROR}. */
    private static final double LONGEST_LAST_STEP = 0.1;

    private static final double LAST_STEP_ERROR = 1e-4;

    /** One step multiplies the distance from the estimate by at most this. */
    private static final double GROWTH = 2.5;

    /** If the root rises by less than this in one step, the profile has levelled off and there is no limit. */
    private static final double LEAST_RISE = 1e-3;

    /** It has also levelled off if doubling the distance would close less than this share of the root's gap. */
    private static final double SLOWEST_APPROACH = 0.05;

    /** A limit is infinite beyond this distance on a logarithmic scale, or this many Wald half-widths on another. */
    private static final double FURTHEST = 200;

    /**
     * A point of the profile.
     *
     * @param slope the derivative of the root in the distance
     * @param converged if false, the true root may be smaller
     * @param hold whether a bound of the search keeps the point where it is
     */
    private record Trial(
            double[] point, double distance, double root, double slope, boolean converged, SearchBounds.Hold hold) {}

    /**
     * Where a search ended.
     *
     * @param value the transformed limit: infinite if there is none, NaN if it is not found
     * @param point the coordinates of a point of the profile near the limit, if the root rises smoothly there
     */
    record Limit(double value, Optional<double[]> point) {
        static Limit at(double value) {
            return new Limit(value, Optional.empty());
        }
    }

    private final Fit<M> fit;
    private final Quantity<M> quantity;
    private final PenalisedLikelihood<M> penalised;
    private final double centre;
    private final double stdError;
    private final double side;
    private final double criticalValue;

    /** The furthest trial within the limit. */
    private Trial inside;

    /** The nearest trial that seems to be beyond the limit; null if there is none. */
    private Trial outside;

    /** The last such trial that converged; null if there is none. */
    private Trial beyond;

    /** The standard error of u may be approximate. At the limit, the signed root of the deviance is z. */
    ProfileSearch(Fit<M> fit, Quantity<M> quantity, double stdError, double z) {
        this.fit = fit;
        this.quantity = quantity;
        this.penalised = new PenalisedLikelihood<>(fit.likelihood(), quantity);
        this.centre = quantity.transformed().applyAsDouble(fit.model());
        this.stdError = stdError;
        this.side = Math.signum(z);
        this.criticalValue = Math.abs(z);
    }

    /**
     * A limit that only a bound of the search sets is no limit, and so is infinite.
     *
     * @param direction roughly how the coordinates change along the profile, for each unit of the quantity
     */
    Limit limit(double[] direction) {
        inside = new Trial(fit.maximum().point(), 0, 0, 1 / stdError, true, SearchBounds.Hold.NONE);
        double wanted = criticalValue * stdError;
        Trial here = evaluate(wanted, 1 / stdError, firstGuess(direction, wanted));
        int failures = 0;
        for (int step = 0; step < MAX_STEPS && failures < MAX_FAILURES; step++) {
            double newton = here.distance + (criticalValue - here.root) / here.slope;
            if (here.converged && here.slope > 0 && isNearEnough(here)) {
                double distance = Math.abs(newton - here.distance) < penaltyWidth(wanted) ? newton : here.distance;
                return here.hold == SearchBounds.Hold.REMOTE
                        ? none()
                        : new Limit(at(distance), Optional.of(here.point));
            }
            if (here.root < criticalValue && isAtEdge(here)) {
                boolean isLimit = here.hold == SearchBounds.Hold.NONE
                        || side > 0 && SearchBounds.isLastPossible(fit.likelihood(), here.point);
                return isLimit ? Limit.at(at(here.distance)) : none();
            }
            if (here.root < criticalValue && outside == null && isUnbounded(here)) {
                return none();
            }
            updateBracket(here, wanted);
            double far = outside == null ? GROWTH * Math.max(inside.distance, stdError) : outside.distance;
            if (outside != null && outside.converged && far - inside.distance < JUMP * far) {
                return limitAt(outside);
            }
            boolean usable = here.converged && newton > inside.distance && newton < far && (step < 8 || step % 2 == 0);
            wanted = usable ? newton : outside == null ? far : (inside.distance + far) / 2;
            Trial from = isGoodStart(here) ? here : inside;
            failures += here.converged ? 0 : 1;
            here = evaluate(wanted, from.converged ? from.slope : 0, from.point);
        }
        return fallbackLimit();
    }

    /** A trial that overshot into a corner of the box may have left the ridge, and would keep the next one there. */
    private boolean isGoodStart(Trial here) {
        return here.converged && here.root < (here.hold == SearchBounds.Hold.NONE ? 2 : 1) * criticalValue;
    }

    /** Whether to extrapolate from here. The error of that is about the root's curvature times the gap squared. */
    private boolean isNearEnough(Trial here) {
        double gap = Math.abs(here.root - criticalValue);
        double curvature = Math.abs(here.slope * stdError - 1) / criticalValue;
        return gap < ROOT_TOLERANCE || gap < LONGEST_LAST_STEP && curvature * gap * gap < LAST_STEP_ERROR;
    }

    /** The start of the first trial: a step along the direction, halved until u is within twice the distance. */
    private double[] firstGuess(double[] direction, double wanted) {
        for (double length = wanted; length > wanted / 1000; length /= 2) {
            double[] point = fit.likelihood().bounds().move(inside.point, direction, side * length);
            if (distance(point) < 2 * wanted) {
                return point;
            }
        }
        return inside.point;
    }

    private double distance(double[] point) {
        return side * (quantity.transformed().applyAsDouble(fit.likelihood().model(point)) - centre);
    }

    /**
     * The limit when the search gives up, erring on the wide side. It is the nearest trial known to be beyond the
     * limit. Without one, it is infinite if the search got at least halfway to the Wald limit, and otherwise NaN.
     */
    private Limit fallbackLimit() {
        if (outside != null && outside.converged) {
            return limitAt(outside);
        }
        if (beyond != null && beyond.distance > inside.distance) {
            return limitAt(beyond);
        }
        return inside.distance > criticalValue * stdError / 2 ? none() : Limit.at(Double.NaN);
    }

    private Limit limitAt(Trial trial) {
        return trial.hold == SearchBounds.Hold.REMOTE ? none() : Limit.at(at(trial.distance));
    }

    private Limit none() {
        return Limit.at(at(Double.POSITIVE_INFINITY));
    }

    private void updateBracket(Trial here, double wanted) {
        if (here.root >= criticalValue) {
            boolean between = here.distance > inside.distance && (outside == null || here.distance < outside.distance);
            outside = between ? here : failedAt(wanted);
            beyond = outside.converged ? outside : beyond;
        } else if (here.distance > inside.distance) {
            inside = here;
            // An outer trial that did not converge proves nothing, so it is dropped when the inner one advances.
            outside = outside != null && outside.converged && outside.distance > here.distance ? outside : null;
        }
    }

    private static Trial failedAt(double distance) {
        return new Trial(null, distance, Double.POSITIVE_INFINITY, Double.NaN, false, SearchBounds.Hold.NONE);
    }

    private double at(double distance) {
        return centre + side * distance;
    }

    /**
     * A narrow penalty is hard to maximise, while a wide one lets u slip past parts of the profile. So it starts wide,
     * and narrows with the bracket.
     */
    private double penaltyWidth(double distance) {
        double width = Math.max(stdError, distance / criticalValue) / 4;
        return outside == null
                ? width
                : Math.min(width, Math.max(width / 100, (outside.distance - inside.distance) / 4));
    }

    /**
     * A trial near the wanted distance. The likelihood pulls u back towards the estimate, so the target is set further
     * out, by the lead that would balance that pull if the root had the expected slope.
     */
    private Trial evaluate(double wanted, double expectedSlope, double[] start) {
        double width = penaltyWidth(wanted);
        double lead = expectedSlope > 0 ? Math.min(width * width * criticalValue * expectedSlope, 1e3 * width) : 0;
        penalised.setTarget(at(wanted + lead), width);
        Maximum end = INNER.maximise(penalised, start);
        if (end.converged() && isStuck(distance(end.point()))) {
            // An outdated Hessian of u can stall the search, as if u could go no further. Try again without it.
            penalised.resetCurvature();
            end = INNER.maximise(penalised, end.point());
        }
        if (!Double.isFinite(end.value())) {
            return failedAt(wanted);
        }
        double distance = distance(end.point());
        double offset = (wanted + lead - distance) / width;
        double root = Math.sqrt(Math.max(0, 2 * (fit.logLikelihood() - end.value()) - offset * offset));
        SearchBounds.Hold hold = SearchBounds.hold(penalised.bounds(), end);
        return new Trial(end.point(), distance, root, offset / (width * root), end.converged(), hold);
    }

    /** Whether u can go no further: it is at the end of its range, or did not move when its target did. */
    private boolean isAtEdge(Trial here) {
        Scale scale = quantity.scale();
        return scale.back(at(here.distance)) == scale.back(at(Double.POSITIVE_INFINITY))
                || here.converged && isStuck(here.distance);
    }

    private boolean isStuck(double distance) {
        return Math.abs(distance - inside.distance) < 1e-7 * stdError;
    }

    private boolean isUnbounded(Trial here) {
        boolean level = inside.distance > criticalValue * stdError
                && here.distance > 1.5 * inside.distance
                && (here.root < inside.root + LEAST_RISE
                        || here.converged
                                && here.slope * here.distance < SLOWEST_APPROACH * (criticalValue - here.root));
        return level || here.distance > FURTHEST * (quantity.scale().isLogarithmic() ? 1 : criticalValue * stdError);
    }
}
