package org.unmask.life;

import static org.unmask.life.Parameter.Domain.REAL;
import static org.unmask.life.Parameter.positive;

import java.util.List;
import java.util.stream.DoubleStream;
import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Roots;

/**
 * Prentice's generalized gamma: (log age - mu) / sigma has the {@link LogGammaDistribution} of shape q. It is the
 * Weibull at q = 1, the lognormal at q = 0 and the gamma at q = sigma. The coordinates are -log sigma, q and mu.
 */
final class GeneralizedGamma extends ExtendedFamily {
    private static final Parameter Q = new Parameter("q", REAL, Role.SHAPE);

    /** Beyond this the distribution hardly changes: it has a sharp edge on one side, and a power tail on the other. */
    private static final double LARGEST_Q = 12;

    private static final Bounds BOUNDS = Bounds.join(List.of(
            positive("sigma", Role.SPREAD).bounds(),
            Bounds.between(-LARGEST_Q, LARGEST_Q),
            positive("scale", Role.SCALE).bounds()));

    private static final double[] STARTS = {0, -1, -3, 3, -8, 8};

    GeneralizedGamma(Family weibull) {
        super(
                "gengamma",
                "generalized gamma",
                weibull,
                List.of(new Parameter("mu", REAL, Role.LOG_SCALE), positive("sigma", Role.SPREAD), Q));
    }

    @Override
    public Bounds bounds() {
        return BOUNDS;
    }

    @Override
    protected Lifetime fromCoordinates(double[] point) {
        return new Member(this, Math.exp(point[0]), point[0], new LogGammaDistribution(point[1]), point[2]);
    }

    @Override
    protected Lifetime fromParameters(double[] values) {
        return new Member(this, 1 / values[1], -Math.log(values[1]), new LogGammaDistribution(values[2]), values[0]);
    }

    @Override
    Lifetime reduced(Lifetime life) {
        return fromCoordinates(new double[] {life.coordinates()[0], 1, life.coordinates()[1]});
    }

    @Override
    public boolean adds(Parameter parameter) {
        return parameter.equals(Q);
    }

    /** Each start agrees with the reduced fit at the first and the last failure. */
    @Override
    public List<Lifetime> starts(Lifetime reduced, FailureAges failures) {
        double early = failures.ageAt(0);
        double late = Math.max(failures.ageAt(1), 1.01 * early);
        return DoubleStream.of(STARTS)
                .mapToObj(q -> {
                    Lifetime standard = of(0, 1, q);
                    double from = Math.log(standard.ageAt(reduced.cumulativeHazard(early)));
                    double to = Math.log(standard.ageAt(reduced.cumulativeHazard(late)));
                    double sigma = Math.log(late / early) / (to - from);
                    return fromCoordinates(new double[] {-Math.log(sigma), q, Math.log(late) - sigma * to});
                })
                .toList();
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(
                new SpecialCase(Families.WEIBULL, false),
                new SpecialCase(Families.GAMMA, false),
                new SpecialCase(Families.LOGNORMAL, false));
    }

    /** The shape is 1 / sigma. */
    private record Member(
            GeneralizedGamma family, double shape, double logShape, LogGammaDistribution standard, double mu)
            implements Lifetime {
        @Override
        public double[] parameters() {
            return new double[] {mu, 1 / shape, standard.q()};
        }

        @Override
        public double[] coordinates() {
            return new double[] {logShape, standard.q(), mu};
        }

        @Override
        public double logHazard(double age) {
            if (age == 0) {
                // For q > 0 the hazard starts like a Weibull's of this shape, and otherwise at zero.
                double power = standard.q() > 0 ? shape / standard.q() : Double.POSITIVE_INFINITY;
                return power == 1 ? logHazard(Double.MIN_NORMAL) : (1 - power) * Double.POSITIVE_INFINITY;
            }
            double logAge = Math.log(age);
            return standard.at(shape * (logAge - mu)).logHazard().value + logShape - logAge;
        }

        @Override
        public double cumulativeHazard(double age) {
            if (age == 0 || age == Double.POSITIVE_INFINITY) {
                return age;
            }
            return standard.at(shape * (Math.log(age) - mu)).cumulativeHazard().value;
        }

        @Override
        public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
            double w = shape * (logAge - mu);
            LogGammaDistribution.Point point = standard.at(w);
            chain(w, point.cumulativeHazard(), cumulativeHazard);
            chain(w, point.logHazard(), logHazard);
            if (logHazard.value > Double.NEGATIVE_INFINITY) {
                logHazard.value += logShape - logAge;
                logHazard.addSlope(0, 1);
            }
        }

        /** Turns a jet in w and q into one in the coordinates. */
        private void chain(double w, Jet in, Jet out) {
            double mixed = in.curvature(0, 0) * w + in.slope(0);
            out.clear();
            out.set(in.value, in.slope(0) * w, in.slope(1), mixed * w, in.curvature(1, 0) * w, in.curvature(1, 1));
            out.addSlope(2, -shape * in.slope(0));
            out.addCurvature(2, 0, -shape * mixed);
            out.addCurvature(2, 1, -shape * in.curvature(1, 0));
            out.addCurvature(2, 2, shape * shape * in.curvature(0, 0));
        }

        @Override
        public double ageAt(double cumulativeHazard) {
            return Roots.invert(this::cumulativeHazard, cumulativeHazard, Math.exp(mu));
        }

        @Override
        public double mean() {
            return Math.exp(mu + standard.logMoment(1 / shape));
        }
    }
}
