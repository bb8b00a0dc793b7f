package org.unmask.model.bathtub.estimation;

import java.util.List;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.ParameterMap;
import org.unmask.life.Parameter;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/**
 * The power-law process. The coordinates are the logarithms of the shape, and of expected over observed failures,
 * which are independent at the maximum. To fix or regress a parameter, use {@link #ofParameters}.
 */
final class PowerLawLikelihood implements Likelihood<IntensityModel> {
    private static final Parameter SHAPE = Parameter.positive("shape", Parameter.Role.EXPONENT);
    private static final Parameter SCALE = Parameter.positive("scale", Parameter.Role.SCALE);
    private static final Bounds SHAPES = Bounds.between(Math.log(0.05), Math.log(1e4));
    private static final Bounds BOUNDS = Bounds.join(List.of(SHAPES, Bounds.between(-20, 20)));

    private final PooledFleet fleet;
    private final double logOldest;
    private final double sumOfLogs;

    PowerLawLikelihood(PooledFleet fleet) {
        this.fleet = fleet;
        this.logOldest = Math.log(fleet.oldest());
        this.sumOfLogs = Vectors.dot(fleet.failures().counts(), fleet.failures().logs()) - fleet.total() * logOldest;
    }

    @Override
    public Bounds bounds() {
        return BOUNDS;
    }

    @Override
    public IntensityModel model(double[] point) {
        double shape = Math.exp(point[0]);
        double logPerOldestSystem = point[1] + Math.log(fleet.total() / powers(shape, logOldest).value);
        // Limits far out on a flat likelihood may ask for a scale that no double holds.
        double logScale = Math.max(-700, Math.min(700, logOldest - logPerOldestSystem / shape));
        return new PowerLawModel(shape, Math.exp(logScale));
    }

    @Override
    public Expansion expand(double[] point) {
        double n = fleet.total();
        double shape = Math.exp(point[0]);
        double ratio = Math.exp(point[1]);
        ShapeDerivatives powers = powers(shape, logOldest).asDivisor();
        double value =
                n * (Math.log(n * powers.value) - logOldest + point[0] + point[1] - ratio) + (shape - 1) * sumOfLogs;
        double shapeSlope = shape * (sumOfLogs - n * powers.slope);
        double shapeInformation = n * shape * shape * (powers.curvature - powers.slope * powers.slope);
        double[][] hessian = {{shapeSlope - shapeInformation, 0}, {0, -n * ratio}};
        return new Expansion(value, new double[] {n + shapeSlope, n * (1 - ratio)}, hessian);
    }

    /** The same likelihood with a {@link ParameterMap}: its coordinates are log shape and log(scale / unit). */
    Likelihood<IntensityModel> ofParameters(double unit) {
        var parameters = List.of(ModelParameter.of("", SHAPE, 0, unit), ModelParameter.of("", SCALE, 1, unit));
        ParameterMap map = ParameterMap.of(parameters, Bounds.join(List.of(SHAPES, SCALE.bounds())));
        Objective ofSlots = new Objective() {
            @Override
            public Bounds bounds() {
                return map.bounds();
            }

            @Override
            public Expansion expand(double[] slots) {
                return expandAt(Math.exp(slots[0]), slots[1] + Math.log(unit));
            }
        };
        return map.likelihood(ofSlots, slots -> new PowerLawModel(Math.exp(slots[0]), unit * Math.exp(slots[1])));
    }

    /** With derivatives in log shape and log scale. */
    private Expansion expandAt(double shape, double logScale) {
        double n = fleet.total();
        double logs = sumOfLogs + n * (logOldest - logScale);
        ShapeDerivatives expected = powers(shape, logScale);
        double value = n * (Math.log(shape) - logScale) + (shape - 1) * logs - expected.value;
        double byShape = shape * (logs - expected.slope);
        double byScale = shape * (expected.value - n);
        double mixed = byScale + shape * shape * expected.slope;
        return new Expansion(value, new double[] {n + byShape, byScale}, new double[][] {
            {byShape - shape * shape * expected.curvature, mixed}, {mixed, -shape * shape * expected.value}
        });
    }

    /** The sum over the systems of (end / scale)^shape - (entry / scale)^shape. */
    private ShapeDerivatives powers(double shape, double logScale) {
        AgeCounts edges = fleet.edges();
        var sum = new ShapeDerivatives();
        for (int j = edges.upTo(0); j < edges.size(); j++) {
            double log = edges.logs()[j] - logScale;
            sum.add(edges.counts()[j] * Math.exp(shape * log), 1, log, log * log);
        }
        return sum;
    }
}
