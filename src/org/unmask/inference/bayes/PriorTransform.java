package org.unmask.inference.bayes;

import org.unmask.inference.ModelParameter;
import org.unmask.inference.Scale;
import org.unmask.life.Parameter.Domain;

/**
 * Maps the values that a prior allows to <em>positions</em> on the whole real line, so that the sampler meets no bound.
 * It takes a logit if the prior has two ends, a logarithm if it has one, and a shift if it has none. A position does
 * not depend on the time unit.
 */
final class PriorTransform {
    private static final double SLOPE_STEP = 1e-4;

    /** Wide, so that the kink of a triangular prior does not pass for a sharp peak. */
    private static final double CURVATURE_STEP = 0.1;

    private final ModelParameter target;
    private final Prior prior;
    private final Scale scale;
    private final double offset;
    private final double unit;

    PriorTransform(ModelParameter target, Prior prior) {
        this.target = target;
        this.prior = prior;
        double lower = prior.lowerWithin(target.parameter().domain());
        if (Double.isFinite(prior.upper())) {
            scale = Scale.LOGIT;
            offset = lower;
            unit = prior.upper() - lower;
        } else if (Double.isFinite(lower)) {
            scale = Scale.LOG;
            offset = lower;
            unit = target.parameter().domain() == Domain.REAL ? target.slope() : target.value(1);
        } else {
            scale = Scale.REAL;
            offset = target.value(0);
            unit = Math.abs(target.slope());
        }
    }

    /** Whether the position is the logarithm of a positive parameter, or a parameter that is a logarithm already. */
    boolean isLogarithm() {
        return scale == (target.isPositive() ? Scale.LOG : Scale.REAL);
    }

    private double value(double position) {
        return offset + unit * scale.back(position);
    }

    /** The likelihood's coordinate at a position. */
    double coordinate(double position) {
        return target.coordinate(value(position));
    }

    /** The position of a coordinate; infinite if the prior does not allow it. */
    double position(double coordinate) {
        double share = (target.value(coordinate) - offset) / unit;
        if (scale == Scale.REAL) {
            return share;
        }
        return Math.log(Math.max(share, 0)) - (scale == Scale.LOGIT ? Math.log1p(-Math.min(share, 1)) : 0);
    }

    /** The derivative of {@link #coordinate}. */
    double slope(double position) {
        return unit * scale.slope(position) / target.slope() / (target.isPositive() ? value(position) : 1);
    }

    /** The second derivative of {@link #coordinate}. */
    double curvature(double position) {
        return (slope(position + SLOPE_STEP) - slope(position - SLOPE_STEP)) / (2 * SLOPE_STEP);
    }

    /** The log density that the prior gives to the position. */
    double logPrior(double position) {
        return prior.logDensity(value(position)) + Math.log(unit * scale.slope(position));
    }

    double priorSlope(double position) {
        return (logPrior(position + SLOPE_STEP) - logPrior(position - SLOPE_STEP)) / (2 * SLOPE_STEP);
    }

    double priorCurvature(double position) {
        double sides = logPrior(position + CURVATURE_STEP) + logPrior(position - CURVATURE_STEP);
        return (sides - 2 * logPrior(position)) / (CURVATURE_STEP * CURVATURE_STEP);
    }
}
