package org.unmask.life;

import static org.unmask.life.Parameter.positive;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Roots;

/** R(t) = exp(-(t / scale)^shape). */
final class Weibull extends LogLocationScale {
    Weibull() {
        super("weibull", "Weibull", positive("shape", Role.EXPONENT), positive("scale", Role.SCALE));
    }

    @Override
    protected Lifetime likeWeibull(double shape) {
        return member(shape, 0);
    }

    @Override
    protected Lifetime withRelativeVariance(double relativeVariance) {
        return of(1 / Roots.invert(Weibull::relativeVariance, relativeVariance, 1), 1);
    }

    @Override
    public Optional<Parameter> wearOutShape() {
        return Optional.of(parameters().get(0));
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(new SpecialCase(Families.EXPONENTIAL, false));
    }

    @Override
    public boolean allowsCommonShape() {
        return true;
    }

    private static double relativeVariance(double inverseShape) {
        return Math.expm1(LogGamma.value(1 + 2 * inverseShape) - 2 * LogGamma.value(1 + inverseShape));
    }

    @Override
    double standardCumulativeHazard(double z) {
        return Math.exp(z);
    }

    @Override
    double standardLogHazard(double z) {
        return z;
    }

    @Override
    double standardInverse(double cumulativeHazard) {
        return Math.log(cumulativeHazard);
    }

    @Override
    void standardDerivatives(double z, double shape, Jet logHazard, Jet cumulativeHazard) {
        double power = Math.exp(z);
        chain(z, shape, z, 1, 0, logHazard);
        chain(z, shape, power, power, power, cumulativeHazard);
    }

    @Override
    double mean(double shape, double location) {
        return Math.exp(location + LogGamma.value(1 + 1 / shape));
    }
}
