package org.unmask.model.bathtub.estimation;

import java.util.List;
import org.unmask.inference.Likelihood;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Vectors;

/** The power-law process. The coordinates are the logarithms of the shape, and of expected over observed failures. */
final class PowerLawLikelihood implements Likelihood<IntensityModel> {
    private static final Bounds BOUNDS =
            Bounds.join(List.of(Bounds.between(Math.log(0.05), Math.log(1e4)), Bounds.between(-20, 20)));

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
        double value =
                n * (Math.log(n * powers.value) - logOldest + point[0] + point[1] - ratio) + (shape - 1) * sumOfLogs;
        double shapeSlope = shape * (sumOfLogs - n * powers.slope);
        double shapeInformation = n * shape * shape * (powers.curvature - powers.slope * powers.slope);
        return new Expansion(value, new double[] {n + shapeSlope, n * (1 - ratio)}, new double[][] {
            {shapeSlope - shapeInformation, 0}, {0, -n * ratio}
        });
    }

    /** The sum over the systems of end^shape - entry^shape, with ages as parts of the greatest. */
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
