package org.unmask.inference;

import java.util.Arrays;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/**
 * The log-likelihood minus the penalty (u - target)^2 / (2 width^2), which pulls a transformed quantity u towards a
 * target. The gradient of u is found by differences. Its Hessian would need too many, so it is estimated from
 * successive gradients by symmetric rank-one (SR1) updates. An instance therefore has state, and serves one thread.
 */
final class PenalisedLikelihood<M> implements Objective {
    /** An update is skipped as noise if the terms of its denominator cancel to less than this share of their size. */
    private static final double WELL_POSED = 1e-2;

    private final Likelihood<M> likelihood;
    private final Quantity<M> quantity;

    /** The estimated Hessian of u. */
    private double[][] curvature;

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
        resetCurvature();
    }

    void setTarget(double newTarget, double newWidth) {
        target = newTarget;
        width = newWidth;
        bestValue = Double.NEGATIVE_INFINITY;
    }

    void resetCurvature() {
        curvature = new double[bounds().dimension()][bounds().dimension()];
        lastPoint = null;
    }

    @Override
    public Bounds bounds() {
        return likelihood.bounds();
    }

    @Override
    public Expansion expand(double[] point) {
        // A search usually starts where the last one ended, so the likelihood at that point is reused.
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
        // The maximiser will reject a point below its best so far, so skip the costly gradient of u there.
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
            double[] step = Vectors.along(point, lastPoint, -1);
            double[] residual = new double[point.length];
            double denominator = 0;
            double size = 0;
            for (int i = 0; i < point.length; i++) {
                residual[i] = slope[i] - lastSlope[i] - Vectors.dot(curvature[i], step);
                denominator += residual[i] * step[i];
                size += Math.abs(residual[i] * step[i]);
            }
            if (Math.abs(denominator) > WELL_POSED * size + 1e-9 * width) {
                for (int i = 0; i < point.length; i++) {
                    for (int j = 0; j < point.length; j++) {
                        curvature[i][j] += residual[i] * residual[j] / denominator;
                    }
                }
            }
        }
        lastPoint = point;
        lastSlope = slope;
    }
}
