package org.unmask.model.bathtub.estimation;

import org.unmask.model.bathtub.estimation.BathtubModel.Early;

/** The kernel (gamma0 / t)^(1 - beta1) - 1, before gamma0. A change point of 0 means that there is no such phase. */
final class EarlyPhase extends Phase {
    /** Below this exp(z) - 1 loses digits; {@code Math.expm1} does not, but takes several times as long. */
    private static final double SMALL = 0.01;

    private final PooledFleet fleet;
    private final double end;
    private final double logEnd;

    EarlyPhase(PooledFleet fleet, double end) {
        super(
                0,
                end > fleet.youngest() ? fleet.exact().below(end) : 0,
                fleet.periods().stream().anyMatch(period -> period.since() < end));
        this.fleet = fleet;
        this.end = end;
        this.logEnd = Math.log(end);
    }

    @Override
    void kernel(int failure, double shape, ShapeDerivatives out) {
        double log = logEnd - fleet.exact().logs()[failure];
        out.value = expm1((1 - shape) * log);
        out.slope = -log * (out.value + 1);
        out.curvature = -log * out.slope;
    }

    /** Up to an age u the kernel's integral is u (kernel(u) + 1 - beta1) / beta1. */
    @Override
    ShapeDerivatives integral(double shape) {
        AgeCounts edges = fleet.edges();
        var sum = new ShapeDerivatives();
        double observedToEnd = 0;
        for (int j = 0; j < edges.size() && edges.ages()[j] < end; j++) {
            observedToEnd -= edges.counts()[j];
            add(edges.counts()[j] * edges.ages()[j], logEnd - edges.logs()[j], shape, sum);
        }
        add(observedToEnd * end, 0, shape, sum);
        return sum.divideByShape(shape);
    }

    @Override
    void addUpTo(double age, double shape, double weight, ShapeDerivatives sum) {
        add(weight * Math.min(age, end), age < end ? logEnd - Math.log(age) : 0, shape, sum);
    }

    private static void add(double weight, double logOfEndOverAge, double shape, ShapeDerivatives sum) {
        if (weight != 0) {
            double excess = expm1((1 - shape) * logOfEndOverAge);
            double slope = -logOfEndOverAge * (excess + 1);
            sum.add(weight, excess + (1 - shape), slope - 1, -logOfEndOverAge * slope);
        }
    }

    /** The phase with which the whole fleet is expected to show so many early failures. */
    Early model(double expected, double shape) {
        return hasFailures()
                ? new Early(expected / integral(shape).value * end * (1 - shape) / shape, shape, end)
                : Early.ABSENT;
    }

    private static double expm1(double z) {
        return z > SMALL
                ? Math.exp(z) - 1
                : z * (1 + z * (1.0 / 2 + z * (1.0 / 6 + z * (1.0 / 24 + z * (1.0 / 120 + z * (1.0 / 720))))));
    }
}
