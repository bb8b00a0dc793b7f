package org.unmask.model.bathtub.estimation;

import java.util.Arrays;
import java.util.List;
import org.unmask.data.history.PeriodCount;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Vectors;

/**
 * The power-law process. The coordinates are the logarithms of the shape, and of expected over observed failures,
 * which are independent at the maximum.
 */
final class PowerLawLikelihood implements Likelihood<IntensityModel> {

    static final Bounds SHAPES = Bounds.between(Math.log(0.05), Math.log(1e4));
    private static final Bounds BOUNDS = Bounds.join(List.of(SHAPES, Bounds.between(-20, 20)));

    private final PooledFleet fleet;
    private final double logOldest;
    private final double exactFailures;
    private final double sumOfLogs;

    PowerLawLikelihood(PooledFleet fleet) {
        this.fleet = fleet;
        this.logOldest = Math.log(fleet.oldest());
        this.exactFailures = Arrays.stream(fleet.exact().counts()).sum();
        this.sumOfLogs = Vectors.dot(fleet.exact().counts(), fleet.exact().logs()) - exactFailures * logOldest;
    }

    static Fit<IntensityModel> fit(PooledFleet fleet) {
        return Fit.of(new PowerLawLikelihood(fleet), List.of(new double[2]));
    }

    @Override
    public Bounds bounds() {
        return BOUNDS;
    }

    @Override
    public IntensityModel model(double[] point) {
        double shape = Math.exp(point[0]);
        double logPerOldestSystem = point[1] + Math.log(fleet.total() / powers(shape).value);
        // Limits far out on a flat likelihood may ask for a scale that no double holds.
        double logScale = Math.max(-700, Math.min(700, logOldest - logPerOldestSystem / shape));
        return new PowerLawModel(shape, Math.exp(logScale));
    }

    @Override
    public Expansion expand(double[] point) {
        double n = fleet.total();
        double shape = Math.exp(point[0]);
        double ratio = Math.exp(point[1]);
        ShapeDerivatives powers = powers(shape).asDivisor();
        ShapeDerivatives counted = ofPeriods(shape);
        double value = n * (Math.log(n * powers.value) + point[1] - ratio)
                + exactFailures * (point[0] - logOldest)
                + (shape - 1) * sumOfLogs
                + counted.value;
        double shapeSlope = shape * (sumOfLogs + counted.slope - n * powers.slope);
        double shapeInformation =
                shape * shape * (n * (powers.curvature - powers.slope * powers.slope) - counted.curvature);
        double[][] hessian = {{shapeSlope - shapeInformation, 0}, {0, -n * ratio}};
        return new Expansion(value, new double[] {exactFailures + shapeSlope, n * (1 - ratio)}, hessian);
    }

    /** The sum over the periods of count log((until / oldest)^shape - (since / oldest)^shape) - log(count!). */
    private ShapeDerivatives ofPeriods(double shape) {
        var sum = new ShapeDerivatives();
        sum.value = fleet.offset();
        for (PeriodCount period : fleet.periods()) {
            double log = Math.log(period.until()) - logOldest;
            sum.add(period.count(), shape * log, log, 0);
            if (period.since() > 0) {
                double width = Math.log(period.until() / period.since());
                double slope = width / Math.expm1(shape * width);
                sum.add(period.count(), Math.log(-Math.expm1(-shape * width)), slope, -slope * (width + slope));
            }
        }
        return sum;
    }

    /** The sum over the windows of observation of (end / oldest)^shape - (start / oldest)^shape. */
    private ShapeDerivatives powers(double shape) {
        AgeCounts edges = fleet.edges();
        var sum = new ShapeDerivatives();
        for (int j = edges.upTo(0); j < edges.size(); j++) {
            double log = edges.logs()[j] - logOldest;
            sum.add(edges.counts()[j] * Math.exp(shape * log), 1, log, log * log);
        }
        return sum;
    }
}
