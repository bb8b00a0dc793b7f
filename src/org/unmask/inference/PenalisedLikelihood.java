package org.unmask.inference;

import java.util.Arrays;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/**
 * The log-likelihood minus (u - target)^2 / (2 width^2), for a transformed quantity u. The curvature of u would cost
 * too many finite differences, so symmetric rank-one updates estimate it from the gradients met on the way. That state
 * makes this objective unsafe for several threads.
 */
final class PenalisedLikelihood<M> implements Objective {
    /** An update whose denominator is a smaller share of its greatest possible size would be mostly noise. */
    private static final double WELL_POSED = 1e-2;

    private final Likelihood<M> likelihood;
    private final Quantity<M> quantity;
    private final double[][] curvature;
    private double[] lastPoint;
    private double[] lastSlope;
    private double target;
    private double width;
    private double bestValue;
    private double[] lastExpanded;
    private Expansion unpenalised;

    PenalisedLikelihood(Likelihood<M> likelihood, Quantity<M> quantity) {
        this.likelihood = likelihood;
        this.quantity = quantity;
        curvature = new double[bounds().dimension()][bounds().dimension()];
    }

    void setTarget(double newTarget, double newWidth) {
        target = newTarget;
        width = newWidth;
        bestValue = Double.NEGATIVE_INFINITY;
    }

    void resetCurvature() {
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
        // A search mostly starts where the last one ended, and moving the target leaves the likelihood as it was.
        if (!Arrays.equals(point, lastExpanded)) {
            unpenalised = likelihood.expand(point);
            lastExpanded = point;
        }
        if (!unpenalised.isFinite()) {
            return unpenalised;
        }
        M model = likelihood.model(point);
        double offset = (quantity.transformed().applyAsDouble(model) - target) / width;
        double value = unpenalised.value() - offset * offset / 2;
        // A search never moves to a clearly worse point, so the costly gradient of u is not needed there.
        if (!(value >= bestValue - 1e-6 * (1 + Math.abs(bestValue)))) {
            return Expansion.impossible(point.length);
        }
        double[] slope = new Neighbourhood<>(likelihood, point, unpenalised.hessian()).gradient(quantity);
        if (!Double.isFinite(Vectors.dot(slope, slope))) {
            return Expansion.impossible(point.length);
        }
        bestValue = Math.max(bestValue, value);
        updateCurvature(point, slope);
        double[] gradient = new double[point.length];
        double[][] hessian = new double[point.length][point.length];
        for (int i = 0; i < point.length; i++) {
            gradient[i] = unpenalised.gradient()[i] - offset * slope[i] / width;
            for (int j = 0; j < point.length; j++) {
                hessian[i][j] =
                        unpenalised.hessian()[i][j] - (slope[i] * slope[j] / width + offset * curvature[i][j]) / width;
            }
        }
        return new Expansion(value, gradient, hessian);
    }

    private void updateCurvature(double[] point, double[] slope) {
        if (lastPoint != null) {
            double[] step = new double[point.length];
            double[] residual = new double[point.length];
            for (int i = 0; i < point.length; i++) {
                step[i] = point[i] - lastPoint[i];
            }
            double along = 0;
            double size = 0;
            for (int i = 0; i < point.length; i++) {
                residual[i] = slope[i] - lastSlope[i] - Vectors.dot(curvature[i], step);
                along += residual[i] * step[i];
                size += Math.abs(residual[i] * step[i]);
            }
            if (Math.abs(along) > WELL_POSED * size + 1e-9 * width) {
                for (int i = 0; i < point.length; i++) {
                    for (int j = 0; j < point.length; j++) {
                        curvature[i][j] += residual[i] * residual[j] / along;
                    }
                }
            }
        }
        lastPoint = point;
        lastSlope = slope;
    }
}
