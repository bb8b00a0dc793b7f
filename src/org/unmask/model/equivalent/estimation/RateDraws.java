package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.Wald;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Vectors;
import org.unmask.system.ComponentModel;

/**
 * The normal distribution from which rates are drawn, written as a likelihood so that {@link Wald} can draw from
 * it. A rate is drawn lognormal, so that it stays positive. One whose best value is zero is drawn as half a failure
 * in its time on test, as under Jeffreys's prior. A coordinate is the change of a log rate, or for a zero a
 * standard score.
 *
 * @param timeOnTest for each of the fit's coordinates that stands for a rate of zero, in its unit; 0 for the others
 */
record RateDraws(Fit<ComponentModel> fit, double[] timeOnTest) implements Likelihood<ComponentModel> {
    /** Caps at about 2 the standard deviation of a log rate on which the data say next to nothing. */
    private static final double LEAST_INFORMATION = 0.2;

    List<ComponentModel> draws(int count, long seed) {
        double[] centre = new double[fit.dimension()];
        return new Wald<>(new Fit<>(this, new Maximum(centre, expand(centre), true, 0)), 0.5).draws(count, seed);
    }

    /** Whether a coordinate of the fit is a multiple of a rate, and not a logarithm or an effect. */
    private boolean isMultiple(int coordinate) {
        return fit.likelihood().bounds().lower()[coordinate] > 0;
    }

    @Override
    public Bounds bounds() {
        return Bounds.join(Collections.nCopies(fit.dimension(), Bounds.between(-20, 20)));
    }

    @Override
    public Expansion expand(double[] change) {
        double[] best = fit.maximum().point().clone();
        Arrays.setAll(best, i -> isMultiple(i) ? best[i] : 1);
        double[][] original = fit.maximum().expansion().hessian();
        double[][] hessian = new double[best.length][best.length];
        double[] gradient = new double[best.length];
        for (int i = 0; i < best.length; i++) {
            for (int j = 0; j < best.length; j++) {
                hessian[i][j] = fit.isOnBound(i) || fit.isOnBound(j) ? 0 : original[i][j] * best[i] * best[j];
            }
            hessian[i][i] = fit.isOnBound(i) ? -1 : Math.min(hessian[i][i], -LEAST_INFORMATION);
            gradient[i] = Vectors.dot(hessian[i], change);
        }
        return new Expansion(Vectors.dot(gradient, change) / 2, gradient, hessian);
    }

    @Override
    public ComponentModel model(double[] change) {
        double[] point = fit.maximum().point().clone();
        for (int i = 0; i < point.length; i++) {
            double time = timeOnTest[i];
            if (time > 0) {
                point[i] += change[i] * change[i] / (2 * time);
            } else {
                point[i] = isMultiple(i) ? point[i] * Math.exp(change[i]) : point[i] + change[i];
            }
        }
        return fit.likelihood().model(fit.likelihood().bounds().clamp(point));
    }
}
