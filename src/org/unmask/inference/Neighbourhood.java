package org.unmask.inference;

import java.util.ArrayList;
import java.util.List;
import org.unmask.numerics.Bounds;

/** The models just around a point, from which any quantity's gradient follows by differences. */
final class Neighbourhood<M> {

    private final List<M> below = new ArrayList<>();
    private final List<M> above = new ArrayList<>();
    private final double[] widths;

    /** The Hessian sets each step: a small part of the distance over which the likelihood changes. */
    Neighbourhood(Likelihood<M> likelihood, double[] point, double[][] hessian) {
        Bounds bounds = likelihood.bounds();

        widths = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            double step = Math.min(1e-5 * (1 + Math.abs(point[i])), 1e-3 / Math.sqrt(Math.abs(hessian[i][i])));
            double[] low = point.clone();
            double[] high = point.clone();
            low[i] = Math.max(point[i] - step, bounds.lower()[i]);
            high[i] = Math.min(point[i] + step, bounds.upper()[i]);
            below.add(likelihood.model(low));
            above.add(likelihood.model(high));
            widths[i] = high[i] - low[i];
        }
    }

    /** The gradient of the transformed quantity. */
    double[] gradient(Quantity<M> quantity) {
        double[] gradient = new double[widths.length];
        for (int i = 0; i < widths.length; i++) {
            double change = quantity.transformed().applyAsDouble(above.get(i))
                    - quantity.transformed().applyAsDouble(below.get(i));
            gradient[i] = widths[i] > 0 ? change / widths[i] : 0;
        }
        return gradient;
    }
}
