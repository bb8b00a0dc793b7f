package org.unmask.inference;

import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;

/**
 * Walks out along one side of the profile likelihood of any quantity u. The maximum of a {@link PenalisedLikelihood} lies exactly on
 * the profile, near its anchor, and the pull of the tether there is the profile's slope. So the ordinary optimiser does
 * the constrained work, and Newton's method moves the anchor.
 */
final class ProfileSearch<M> {
    private static final Maximiser INNER = new Maximiser(1e-6, 25);
    private static final int MAX_STEPS = 40;
    private static final int MAX_FAILURES = 6;

    /** A profile that crosses its goal within this share of the distance has a jump there. */
    private static final double JUMP = 1e-4;

    /** How near the signed root of the deviance must be to its goal before the last, extrapolating step. */
    private static final double ROOT_TOLERANCE = 5e-3;

    /** Where the root is nearly straight: the longest last step, and its error, both in standard errors. */
    private static final double LONGEST_LAST_STEP = 0.1;

    private static final double LAST_STEP_ERROR = 1e-4;

    /** One step multiplies the distance from the estimate by at most this. */
    private static final double GROWTH = 2.5;

    /** A profile whose root rises less than this over a full step has levelled off. */
    private static final double LEVEL = 1e-3;

    /** So has one that rises by less than this share of what remains, each time the distance grows e-fold. */
    private static final double TRICKLE = 0.05;

    /** A limit counts as infinite beyond this distance on a logarithmic scale, or this many strides on another. */
    private static final double FURTHEST = 200;

    /**
     * A point on the profile or, if its search did not converge, below it.
     *
     * @param root the square root of twice the fall in log-likelihood
     * @param slope that of the root over the distance
     */
    private record Station(double[] point, double distance, double root, double slope, boolean converged) {}

    private final Fit<M> fit;
    private final Quantity<M> quantity;
    private final PenalisedLikelihood<M> tether;
    private final double centre;
    private final double stride;
    private final double side;
    private final double goal;

    /** The furthest station known to lie within the limit, and the nearest, if any, that seems to lie beyond it. */
    private Station inside;

    private Station outside;

    /**
     * @param stride roughly the standard error of the transformed quantity
     * @param z the signed root of the deviance at the limit
     */
    ProfileSearch(Fit<M> fit, Quantity<M> quantity, double stride, double z) {
        this.fit = fit;
        this.quantity = quantity;
        this.tether = new PenalisedLikelihood<>(fit.likelihood(), quantity);
        this.centre = quantity.transformed().applyAsDouble(fit.model());
        this.stride = stride;
        this.side = Math.signum(z);
        this.goal = Math.abs(z);
    }

    /**
     * The transformed limit: infinite if there is none, NaN if it is not found.
     *
     * @param direction roughly how the coordinates change along the profile, for each unit of the quantity
     */
    double limit(double[] direction) {
        inside = new Station(fit.maximum().point(), 0, 0, 1 / stride, true);
        double aim = goal * stride;
        Station here = visit(aim, 1 / stride, firstGuess(direction, aim));
        int failures = 0;
        for (int step = 0; step < MAX_STEPS && failures < MAX_FAILURES; step++) {
            double newton = here.distance + (goal - here.root) / here.slope;
            if (here.converged && here.slope > 0 && isNearEnough(here)) {
                return at(Math.abs(newton - here.distance) < slack(aim) ? newton : here.distance);
            }
            if (here.root < goal && isAtEdge(here)) {
                return at(here.distance);
            }
            if (here.root < goal && outside == null && isEndless(here)) {
                return at(Double.POSITIVE_INFINITY);
            }
            narrow(here, aim);
            double far = outside == null ? GROWTH * Math.max(inside.distance, stride) : outside.distance;
            if (outside != null && outside.converged && far - inside.distance < JUMP * far) {
                return at(far);
            }
            boolean usable = here.converged && newton > inside.distance && newton < far && (step < 8 || step % 2 == 0);
            aim = usable ? newton : outside == null ? far : (inside.distance + far) / 2;
            Station from = here.converged && here.root < 2 * goal ? here : inside;
            failures += here.converged ? 0 : 1;
            here = visit(aim, from.converged ? from.slope : 0, from.point);
        }
        return giveUp();
    }

    /** The last step errs by the root's curvature times the square of its length, so it may be longer on a line. */
    private boolean isNearEnough(Station here) {
        double gap = Math.abs(here.root - goal);
        double curvature = Math.abs(here.slope * stride - 1) / goal;
        return gap < ROOT_TOLERANCE || gap < LONGEST_LAST_STEP && curvature * gap * gap < LAST_STEP_ERROR;
    }

    /** A straight step can take a coordinate so near its bound that the quantity lands far beyond the aim. */
    private double[] firstGuess(double[] direction, double aim) {
        for (double length = aim; length > aim / 1000; length /= 2) {
            double[] point = fit.likelihood().bounds().move(inside.point, direction, side * length);
            if (distance(point) < 2 * aim) {
                return point;
            }
        }
        return inside.point;
    }

    private double distance(double[] point) {
        return side * (quantity.transformed().applyAsDouble(fit.likelihood().model(point)) - centre);
    }

    /** Errs on the wide side: the nearest point known to be beyond the limit, or none if the walk got far without. */
    private double giveUp() {
        if (outside != null && outside.converged) {
            return at(outside.distance);
        }
        return inside.distance > goal * stride / 2 ? at(Double.POSITIVE_INFINITY) : Double.NaN;
    }

    private void narrow(Station here, double aim) {
        if (here.root >= goal) {
            boolean between = here.distance > inside.distance && (outside == null || here.distance < outside.distance);
            outside = between ? here : failedAt(aim);
        } else if (here.distance > inside.distance) {
            inside = here;
            // A failed search only showed that the profile might be too low there.
            outside = outside != null && outside.converged && outside.distance > here.distance ? outside : null;
        }
    }

    private static Station failedAt(double distance) {
        return new Station(null, distance, Double.POSITIVE_INFINITY, Double.NaN, false);
    }

    private double at(double distance) {
        return centre + side * distance;
    }

    /** A stiff tether makes a narrow, winding valley, but a slack one cannot reach every point of the profile. */
    private double slack(double distance) {
        double slack = Math.max(stride, distance / goal) / 4;
        return outside == null
                ? slack
                : Math.min(slack, Math.max(slack / 100, (outside.distance - inside.distance) / 4));
    }

    /** Sets the anchor so that a profile of the expected slope is met at the aim. */
    private Station visit(double aim, double expectedSlope, double[] start) {
        double slack = slack(aim);
        double lead = expectedSlope > 0 ? Math.min(slack * slack * goal * expectedSlope, 1e3 * slack) : 0;
        tether.moveTo(at(aim + lead), slack);
        Maximum end = INNER.maximise(tether, start);
        if (end.converged() && isStuck(distance(end.point()))) {
            // A curvature that was learnt far away can hold the search still, which would pass for the model's edge.
            tether.forgetCurvature();
            end = INNER.maximise(tether, end.point());
        }
        if (!Double.isFinite(end.value())) {
            return failedAt(aim);
        }
        double distance = distance(end.point());
        double stretch = (aim + lead - distance) / slack;
        double root = Math.sqrt(Math.max(0, 2 * (fit.logLikelihood() - end.value()) - stretch * stretch));
        return new Station(end.point(), distance, root, stretch / (slack * root), end.converged());
    }

    /** Whether the quantity has come to the end of its scale, or no longer follows its anchor. */
    private boolean isAtEdge(Station here) {
        Scale scale = quantity.scale();
        return scale.back(at(here.distance)) == scale.back(at(Double.POSITIVE_INFINITY))
                || here.converged && isStuck(here.distance);
    }

    private boolean isStuck(double distance) {
        return Math.abs(distance - inside.distance) < 1e-7 * stride;
    }

    private boolean isEndless(Station here) {
        boolean level = inside.distance > goal * stride
                && here.distance > 1.5 * inside.distance
                && (here.root < inside.root + LEVEL
                        || here.converged && here.slope * here.distance < TRICKLE * (goal - here.root));
        return level || here.distance > FURTHEST * (quantity.scale().isLogarithmic() ? 1 : goal * stride);
    }
}
