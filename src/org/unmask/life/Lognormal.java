package org.unmask.life;

import java.util.List;
import org.unmask.numerics.Roots;
import org.unmask.numerics.StandardNormal;

/** The logarithm of the age at failure is normal, with mean mu and standard deviation sigma. */
final class Lognormal extends LogLocationScale {
    static final Definition DEFINITION = new Definition(
            List.of(new Parameter("mu", Parameter.Domain.REAL), Parameter.positive("sigma")),
            Definition.LOG_SHAPE_AND_SCALE,
            p -> new Lognormal(1 / p[1], p[0]),
            x -> new Lognormal(Math.exp(x[0]), x[1]),
            shape -> new Lognormal(0.75 * shape, 0));

    /** Beyond this cumulative hazard the reliability underflows. */
    private static final double FAR_TAIL = 700;

    private Lognormal(double inverseSigma, double mu) {
        super(inverseSigma, mu);
    }

    @Override
    public Family family() {
        return Families.LOGNORMAL;
    }

    @Override
    public double[] parameters() {
        return new double[] {location, 1 / shape};
    }

    @Override
    double standardCumulativeHazard(double z) {
        return -StandardNormal.logSurvival(z);
    }

    @Override
    double standardLogHazard(double z) {
        return StandardNormal.logDensity(z) - StandardNormal.logSurvival(z);
    }

    @Override
    double logHazardAtZero() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    double standardInverse(double cumulativeHazard) {
        if (cumulativeHazard > FAR_TAIL) {
            return Roots.invert(this::standardCumulativeHazard, cumulativeHazard, Math.sqrt(2 * cumulativeHazard));
        }
        return cumulativeHazard < 1
                ? StandardNormal.quantile(-Math.expm1(-cumulativeHazard))
                : -StandardNormal.quantile(Math.exp(-cumulativeHazard));
    }

    @Override
    void standardDerivatives(double z, Jet logHazard, Jet cumulativeHazard) {
        double cumulative = standardCumulativeHazard(z);
        double logRate = StandardNormal.logDensity(z) + cumulative;
        double rate = Math.exp(logRate);
        chain(z, logRate, rate - z, rate * (rate - z) - 1, logHazard);
        chain(z, cumulative, rate, rate * (rate - z), cumulativeHazard);
    }

    @Override
    public double mean() {
        return Math.exp(location + 0.5 / (shape * shape));
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new Lognormal(shape, location + Math.log(factor));
    }
}
