package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Vectors;
import org.unmask.system.ComponentModel;

/**
 * Keeps the given limits, and replaces their draws. A rate is drawn lognormal, so that it stays positive. One whose
 * best value is zero is drawn as half a failure in its time on test, as under Jeffreys's prior.
 */
public record RateUncertainty(Fit<ComponentModel> fit, Uncertainty<ComponentModel> limits)
        implements Uncertainty<ComponentModel> {

    /** Caps at about 2 the standard deviation of a log rate on which the data say next to nothing. */
    private static final double LEAST_INFORMATION = 0.2;

    @Override
    public ComponentModel model() {
        return limits.model();
    }

    @Override
    public Estimate estimate(Quantity<ComponentModel> quantity) {
        return limits.estimate(quantity);
    }

    @Override
    public Estimate estimateOnCurve(Quantity<ComponentModel> quantity) {
        return limits.estimateOnCurve(quantity);
    }

    @Override
    public List<ComponentModel> draws(int count, long seed) {
        var normal = new NormalApproximation(fit);
        double[] centre = new double[fit.dimension()];
        var peak = new Maximum(centre, normal.expand(centre), true, 0);
        return new Wald<>(new Fit<>(normal, peak), 0.5).draws(count, seed);
    }

    /** The normal approximation in the changes of the log rates, and in a standard score for each rate of zero. */
    private record NormalApproximation(Fit<ComponentModel> fit) implements Likelihood<ComponentModel> {
        @Override
        public Bounds bounds() {
            return Bounds.join(IntStream.range(0, fit.dimension())
                    .mapToObj(i -> Bounds.between(-20, 20))
                    .toList());
        }

        @Override
        public Expansion expand(double[] change) {
            double[] best = fit.maximum().point();
            double[][] original = fit.maximum().expansion().hessian();
            double[][] hessian = new double[best.length][best.length];
            for (int i = 0; i < best.length; i++) {
                for (int j = 0; j < best.length; j++) {
                    hessian[i][j] = fit.isOnBound(i) || fit.isOnBound(j) ? 0 : original[i][j] * best[i] * best[j];
                }
                hessian[i][i] = fit.isOnBound(i) ? -1 : Math.min(hessian[i][i], -LEAST_INFORMATION);
            }
            double[] gradient = Arrays.stream(hessian)
                    .mapToDouble(row -> Vectors.dot(row, change))
                    .toArray();
            return new Expansion(Vectors.dot(gradient, change) / 2, gradient, hessian);
        }

        @Override
        public ComponentModel model(double[] change) {
            double[] point = fit.maximum().point().clone();
            for (int i = 0; i < point.length; i++) {
                double slope = fit.maximum().expansion().gradient()[i];
                point[i] = fit.isOnBound(i) && point[i] < 1 && slope < 0
                        ? point[i] + change[i] * change[i] / (-2 * slope)
                        : point[i] * Math.exp(change[i]);
            }
            return fit.likelihood().model(fit.likelihood().bounds().clamp(point));
        }
    }
}
