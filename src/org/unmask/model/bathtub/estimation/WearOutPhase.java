package org.unmask.model.bathtub.estimation;

import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;

/**
 * The kernel x^(beta2 - 1) after gamma1, where x runs from 0 there to 1 at the greatest age observed. An infinite
 * change point means that there is no such phase.
 */
final class WearOutPhase extends Phase {
    private final AgeCounts edges;
    private final double start;
    private final double span;
    private final double[] failureLogs;
    private final double[] edgeLogs;

    WearOutPhase(PooledFleet fleet, double start) {
        super(
                fleet.exact().upTo(start < fleet.oldest() ? start : Double.POSITIVE_INFINITY),
                fleet.exact().size(),
                fleet.periods().stream().anyMatch(period -> period.until() > start));
        this.edges = fleet.edges();
        this.start = start;
        this.span = fleet.oldest() - start;
        this.failureLogs = logs(fleet.exact(), from);
        this.edgeLogs = logs(edges, edges.upTo(start));
    }

    private double[] logs(AgeCounts ages, int first) {
        double[] logs = new double[ages.size() - first];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log((ages.ages()[first + i] - start) / span);
        }
        return logs;
    }

    @Override
    void kernel(int failure, double shape, ShapeDerivatives out) {
        double log = failureLogs[failure - from];
        out.value = Math.exp((shape - 1) * log);
        out.slope = log * out.value;
        out.curvature = log * out.slope;
    }

    @Override
    ShapeDerivatives integral(double shape) {
        int first = edges.size() - edgeLogs.length;
        var sum = new ShapeDerivatives();
        for (int j = 0; j < edgeLogs.length; j++) {
            double log = edgeLogs[j];
            sum.add(edges.counts()[first + j] * span * Math.exp(shape * log), 1, log, log * log);
        }
        return sum.divideByShape(shape);
    }

    @Override
    void addUpTo(double age, double shape, double weight, ShapeDerivatives sum) {
        if (age > start) {
            double log = Math.log((age - start) / span);
            sum.add(weight * span * Math.exp(shape * log), 1, log, log * log);
        }
    }

    /** The phase with which the whole fleet is expected to show so many wear-out failures. */
    WearOut model(double expected, double shape) {
        if (!hasFailures()) {
            return WearOut.ABSENT;
        }
        double perOldestSystem = expected / integral(shape).value * span / shape;
        return new WearOut(Math.pow(perOldestSystem, 1 / shape) / span, shape, start);
    }
}
