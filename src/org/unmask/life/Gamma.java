package org.unmask.life;

import static org.unmask.life.Parameter.positive;

import java.util.List;
import java.util.Optional;
import org.unmask.life.Parameter.Role;
import org.unmask.numerics.IncompleteGamma;
import org.unmask.numerics.IncompleteGamma.Derivatives;
import org.unmask.numerics.Roots;

/** The density is proportional to t^(shape - 1) exp(-t / scale). The coordinates are log shape and log scale. */
record Gamma(double shape, double scale, double logScale, IncompleteGamma tail) implements Lifetime {
    static final Family FAMILY =
            new Family("gamma", "gamma", positive("shape", Role.SHAPE), positive("scale", Role.SCALE)) {
                @Override
                protected Lifetime fromCoordinates(double[] point) {
                    return new Gamma(Math.exp(point[0]), Math.exp(point[1]));
                }

                @Override
                protected Lifetime fromParameters(double[] values) {
                    return new Gamma(values[0], values[1]);
                }

                @Override
                protected Lifetime likeWeibull(double shape) {
                    return new Gamma(Math.pow(shape, 1.8), 1);
                }

                @Override
                protected Lifetime withRelativeVariance(double relativeVariance) {
                    return of(1 / relativeVariance, 1);
                }

                @Override
                public Optional<Parameter> wearOutShape() {
                    return Optional.of(parameters().get(0));
                }

                @Override
                public List<SpecialCase> specialCases() {
                    return List.of(new SpecialCase(Exponential.FAMILY, false));
                }
            };

    private Gamma(double shape, double scale) {
        this(shape, scale, Math.log(scale), new IncompleteGamma(shape));
    }

    @Override
    public Family family() {
        return FAMILY;
    }

    @Override
    public double[] parameters() {
        return new double[] {shape, scale};
    }

    @Override
    public double[] coordinates() {
        return new double[] {Math.log(shape), logScale};
    }

    @Override
    public double logHazard(double age) {
        if (age == 0) {
            return shape == 1 ? -logScale : (1 - shape) * Double.POSITIVE_INFINITY;
        }
        double logAge = Math.log(age);
        return tail.logKernel(age / scale, logAge - logScale).value() + cumulativeHazard(age) - logAge;
    }

    @Override
    public double cumulativeHazard(double age) {
        return 0 - tail.logUpper(age / scale, Math.log(age) - logScale).value();
    }

    @Override
    public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
        double x = age / scale;
        Derivatives kernel = tail.logKernel(x, logAge - logScale);
        Derivatives upper = tail.logUpper(x, logAge - logScale);
        // g = age h(age) is the slope of H in log age, which gives every derivative in log scale.
        double logG = kernel.value() - upper.value();
        double g = Math.exp(logG);
        double logGa = shape * (kernel.first() - upper.first());
        double logGb = x - shape - g;
        double slope = -shape * upper.first();
        cumulativeHazard.set(-upper.value(), slope, -g, slope - shape * shape * upper.second(), -g * logGa, -g * logGb);
        double logGaa = logGa + shape * shape * (kernel.second() - upper.second());
        double logGab = cumulativeHazard.curvature(1, 0) - shape;
        logHazard.set(logG - logAge, logGa, logGb, logGaa, logGab, cumulativeHazard.curvature(1, 1) - x);
    }

    @Override
    public double ageAt(double cumulativeHazard) {
        return Roots.invert(this::cumulativeHazard, cumulativeHazard, mean());
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new Gamma(shape, scale * factor);
    }
}
