package org.unmask.inference;

import java.util.Arrays;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/**
 * The log-likelihood less (u - anchor)^2 / (2 slack^2), for a transformed quantity u. The curvature of u would cost too
 * many differences, so it is learnt from the gradients met on the way, by symmetric rank-one updates. That makes this
 * objective unfit for several threads.
 */
final class PenalisedLikelihood<M> implements Objective {
    /** An update whose denominator is a smaller share of its greatest possible size would be mostly noise. */
    private static final double WELL_POSED = 1e-2;

    private final Likelihood<M> likelihood;
    private final Quantity<M> quantity;
    private final double[][] curvature;
    private double[] lastPoint;
    private double[] lastSlope;
    private double anchor;
    private double slack;
    private double bestValue;
    private double[] lastExpanded;
    private Expansion free;

    PenalisedLikelihood(Likelihood<M> likelihood, Quantity<M> quantity) {
        this.likelihood = likelihood;
        this.quantity = quantity;
        curvature = new double[bounds().dimension()][bounds().dimension()];
    }

    void moveTo(double newAnchor, double newSlack) {
        anchor = newAnchor;
        slack = newSlack;
        bestValue = Double.NEGATIVE_INFINITY;
    }

    void forgetCurvature() {
        for (double[] row : curvature) {
            Arrays.fill(row, 0);
        }
        lastPoint = null;
    }

    @Override
    public Bounds bounds() {
        return likelihood.bounds();
    }

    @Override
    public Expansion expand(double[] point) {
        // A search mostly starts where the last one ended, and moving the anchor leaves the likelihood as it was.
        if (!Arrays.equals(point, lastExpanded)) {
            free = likelihood.expand(point);
            lastExpanded = point;
        }
        if (!free.isFinite()) {
            return free;
        }
        M model = likelihood.model(point);
        double stretch = (quantity.transformed().applyAsDouble(model) - anchor) / slack;
        double value = free.value() - stretch * stretch / 2;
        // A search never moves to a clearly worse point, so the costly gradient of u is not needed there.
        if (!(value >= bestValue - 1e-6 * (1 + Math.abs(bestValue)))) {
            return Expansion.impossible(point.length);
        }
        double[] slope = new Neighbourhood<>(likelihood, point, free.hessian()).gradient(quantity);
        if (!Double.isFinite(Vectors.dot(slope, slope))) {
            return Expansion.impossible(point.length);
        }
        bestValue = Math.max(bestValue, value);
        learn(point, slope);
        double[] gradient = new double[point.length];
        double[][] hessian = new double[point.length][point.length];
        for (int i = 0; i < point.length; i++) {
            gradient[i] = free.gradient()[i] - stretch * slope[i] / slack;
            for (int j = 0; j < point.length; j++) {
                hessian[i][j] =
                        free.hessian()[i][j] - (slope[i] * slope[j] / slack + stretch * curvature[i][j]) / slack;
            }
        }
        return new Expansion(value, gradient, hessian);
    }

    private void learn(double[] point, double[] slope) {
        if (lastPoint != null) {
            double[] step = new double[point.length];
            double[] surprise = new double[point.length];
            for (int i = 0; i < point.length; i++) {
                step[i] = point[i] - lastPoint[i];
            }
            double along = 0;
            double size = 0;
            for (int i = 0; i < point.length; i++) {
                surprise[i] = slope[i] - lastSlope[i] - Vectors.dot(curvature[i], step);
                along += surprise[i] * step[i];
                size += Math.abs(surprise[i] * step[i]);
            }
            if (Math.abs(along) > WELL_POSED * size + 1e-9 * slack) {
                for (int i = 0; i < point.length; i++) {
                    for (int j = 0; j < point.length; j++) {
                        curvature[i][j] += surprise[i] * surprise[j] / along;
                    }
                }
            }
        }
        lastPoint = point;
        lastSlope = slope;
    }
}
