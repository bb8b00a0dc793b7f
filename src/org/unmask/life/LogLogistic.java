package org.unmask.life;

/** R(t) = 1 / (1 + (t / scale)^shape). The mean is infinite unless shape &gt; 1. */
final class LogLogistic extends LogLocationScale {
    static final Definition DEFINITION = new Definition(
            Definition.SHAPE_AND_SCALE,
            Definition.LOG_SHAPE_AND_SCALE,
            p -> new LogLogistic(p[0], Math.log(p[1])),
            x -> new LogLogistic(Math.exp(x[0]), x[1]),
            shape -> new LogLogistic(1.3 * shape, 0));

    private LogLogistic(double shape, double logScale) {
        super(shape, logScale);
    }

    @Override
    public Family family() {
        return Families.LOGLOGISTIC;
    }

    @Override
    double standardCumulativeHazard(double z) {
        return Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
    }

    @Override
    double standardLogHazard(double z) {
        return -standardCumulativeHazard(-z);
    }

    @Override
    double standardInverse(double cumulativeHazard) {
        return cumulativeHazard + Math.log(-Math.expm1(-cumulativeHazard));
    }

    @Override
    void standardDerivatives(double z, Jet logHazard, Jet cumulativeHazard) {
        double odds = Math.exp(-Math.abs(z));
        double rest = Math.log1p(odds);
        double failed = (z > 0 ? 1 : odds) / (1 + odds);
        double working = (z > 0 ? odds : 1) / (1 + odds);
        chain(z, Math.min(z, 0) - rest, working, -failed * working, logHazard);
        chain(z, Math.max(z, 0) + rest, failed, failed * working, cumulativeHazard);
    }

    @Override
    public double mean() {
        double angle = Math.PI / shape;
        return shape > 1 ? Math.exp(location) * angle / Math.sin(angle) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new LogLogistic(shape, location + Math.log(factor));
    }
}
