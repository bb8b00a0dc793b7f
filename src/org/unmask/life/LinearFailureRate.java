package org.unmask.life;

import java.util.List;
import org.apache.commons.numbers.gamma.Erfcx;
import org.unmask.numerics.Bounds;

/** h(t) = alpha + beta t. The coordinates are alpha and beta themselves, since either may be exactly zero. */
record LinearFailureRate(double alpha, double beta) implements Lifetime {
    private static final Bounds NON_NEGATIVE = Bounds.between(0, Double.POSITIVE_INFINITY);

    static final Definition DEFINITION = new Definition(
            List.of(
                    new Parameter("alpha", Parameter.Domain.NON_NEGATIVE),
                    new Parameter("beta", Parameter.Domain.NON_NEGATIVE)),
            Bounds.join(List.of(NON_NEGATIVE, NON_NEGATIVE)),
            p -> new LinearFailureRate(p[0], p[1]),
            x -> new LinearFailureRate(x[0], x[1]),
            shape -> new LinearFailureRate(Math.max(2 - shape, 0.1), Math.max(shape - 1, 0.1)));

    @Override
    public Family family() {
        return Families.LFR;
    }

    @Override
    public double[] parameters() {
        return new double[] {alpha, beta};
    }

    @Override
    public double[] coordinates() {
        return parameters();
    }

    @Override
    public double logHazard(double age) {
        return Math.log(alpha + beta * age);
    }

    @Override
    public double cumulativeHazard(double age) {
        return (alpha + (beta == 0 ? 0 : beta * age / 2)) * age;
    }

    @Override
    public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
        double a = 1 / (alpha + beta * age);
        double b = age * a;
        logHazard.set(logHazard(age), a, b, -a * a, -a * b, -b * b);
        cumulativeHazard.set(cumulativeHazard(age), age, age * age / 2, 0, 0, 0);
    }

    @Override
    public double ageAt(double cumulativeHazard) {
        if (cumulativeHazard == 0 || cumulativeHazard == Double.POSITIVE_INFINITY) {
            return cumulativeHazard;
        }
        return 2 * cumulativeHazard / (alpha + Math.sqrt(alpha * alpha + 2 * beta * cumulativeHazard));
    }

    @Override
    public double mean() {
        double root = Math.sqrt(2 * beta);
        return beta == 0 ? 1 / alpha : Math.sqrt(Math.PI) / root * Erfcx.value(alpha / root);
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new LinearFailureRate(alpha / factor, beta / factor / factor);
    }
}
