package org.unmask.core.inference;

import org.unmask.core.numerics.Bounds;
import org.unmask.core.numerics.Expansion;
import org.unmask.core.numerics.Maximiser;
import org.unmask.core.numerics.Maximum;
import org.unmask.core.numerics.Objective;

/**
 * Walks out along the profile likelihood of any quantity u. Maximising l - (u - anchor)^2 / (2 slack^2) lands exactly
 * on the profile, near the anchor, and the pull of the penalty there is the profile's slope. So the ordinary optimiser
 * does the constrained work, and Newton's method moves the anchor.
 */
final class ProfileSearch<M> {
    private static final Maximiser INNER = new Maximiser(1e-6, 100);
    private static final int MAX_STEPS = 40;

    /** How near the signed root of the deviance must be to its goal before the last, extrapolating step. */
    private static final double ROOT_TOLERANCE = 5e-3;

    /** A limit further than this many strides from the estimate counts as infinite. */
    private static final double FURTHEST = 400;

    private final Fit<M> fit;
    private final Quantity<M> quantity;
    private final double centre;
    private final double stride;
    private final double slack;
    private final double[] direction;

    /**
     * @param stride roughly the standard error of the transformed quantity
     * @param direction roughly how the coordinates change along the profile, for each unit of the quantity
     */
    ProfileSearch(Fit<M> fit, Quantity<M> quantity, double stride, double[] direction) {
        this.fit = fit;
        this.quantity = quantity;
        this.centre = quantity.transformed().applyAsDouble(fit.model());
        this.stride = stride;
        this.slack = stride / 4;
        this.direction = direction;
    }

    /** The transformed value at which the signed root of the deviance is z: infinite if none, NaN if not found. */
    double limit(double z) {
        double side = Math.signum(z);
        double goal = Math.abs(z);
        double inside = 0;
        double outside = Double.POSITIVE_INFINITY;
        double pull = goal * (stride + slack * slack / stride);
        double[] lastInside = fit.maximum().point();
        double reached = 0;
        double[] start = fit.likelihood().bounds().move(lastInside, direction, z * stride);
        for (int step = 0; step < MAX_STEPS; step++) {
            var tethered = new Tethered(centre + side * pull);
            Maximum end = INNER.maximise(tethered, start);
            if (!end.converged()) {
                Maximum again = INNER.maximise(tethered, lastInside);
                end = again.value() > end.value() ? again : end;
            }
            double distance = side * (transformed(end.point()) - centre);
            double stretch = (pull - distance) / slack;
            double root = Math.sqrt(Math.max(0, 2 * (fit.logLikelihood() - end.value()) - stretch * stretch));
            double slope = stretch / (slack * root);
            double aim = distance + (goal - root) / slope;
            if (Math.abs(root - goal) < ROOT_TOLERANCE && slope > 0) {
                return centre + side * (Math.abs(aim - distance) < slack ? aim : distance);
            }
            if (root < goal) {
                inside = pull;
                reached = distance;
                lastInside = end.point();
                if (isAtEdge(centre + side * distance, side) || pull > FURTHEST * stride) {
                    // A quantity that no longer follows its anchor has met the edge of the model.
                    return distance > pull / 2 && !isAtEdge(centre + side * distance, side)
                            ? side * Double.POSITIVE_INFINITY
                            : centre + side * distance;
                }
            } else {
                outside = pull;
            }
            if (outside - inside < 1e-6 * stride) {
                return centre + side * reached;
            }
            double next = aim + slack * slack * goal * slope;
            boolean usable = next > inside && next < Math.min(outside, 3 * pull) && (step < 8 || step % 2 == 0);
            pull = usable ? next : Math.min((inside + outside) / 2, 3 * pull);
            start = root < 2 * goal ? end.point() : lastInside;
        }
        return Double.NaN;
    }

    private boolean isAtEdge(double value, double side) {
        Scale scale = quantity.scale();
        return scale.back(value) == scale.back(side * Double.POSITIVE_INFINITY);
    }

    private double transformed(double[] point) {
        return quantity.transformed().applyAsDouble(fit.likelihood().model(point));
    }

    /** The penalised log-likelihood. Its Hessian leaves out the quantity's own curvature, as Gauss-Newton does. */
    private final class Tethered implements Objective {
        private final double anchor;

        Tethered(double anchor) {
            this.anchor = anchor;
        }

        @Override
        public Bounds bounds() {
            return fit.likelihood().bounds();
        }

        @Override
        public Expansion expand(double[] point) {
            Expansion free = fit.likelihood().expand(point);
            if (!free.isFinite()) {
                return free;
            }
            var around = new Neighbourhood<>(fit.likelihood(), point, free.hessian());
            double[] slope = around.gradient(quantity);
            double stretch = (quantity.transformed().applyAsDouble(around.centre()) - anchor) / slack;
            double[] gradient = new double[point.length];
            double[][] hessian = new double[point.length][point.length];
            for (int i = 0; i < point.length; i++) {
                gradient[i] = free.gradient()[i] - stretch * slope[i] / slack;
                for (int j = 0; j < point.length; j++) {
                    hessian[i][j] = free.hessian()[i][j] - slope[i] * slope[j] / (slack * slack);
                }
            }
            return new Expansion(free.value() - stretch * stretch / 2, gradient, hessian);
        }
    }
}
