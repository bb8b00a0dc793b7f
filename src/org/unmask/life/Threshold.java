package org.unmask.life;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.life.Parameter.Domain;
import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Bounds;

/**
 * A life of the base family that begins after a failure-free time. The coordinates are the base's, and then that time.
 *
 * <p>The likelihood is infinite at the first failure if the base's hazard can be infinite at age 0. Only a maximum away
 * from there is an estimate.
 */
final class Threshold extends ExtendedFamily {
    private static final Parameter THRESHOLD = new Parameter("threshold", Domain.NON_NEGATIVE, Role.THRESHOLD);

    /** At a shape of 1 the density at the threshold is no longer zero, and below it is infinite. */
    private static final double LEAST_LOG_SHAPE = 1e-6;

    /** The place of the threshold among the coordinates. */
    private final int last;

    /** The place of the base's log scale. */
    private final int scale;

    /** The base must have one scale, and no other parameter that depends on the time unit. */
    Threshold(Family base) {
        super(
                base.id() + "3",
                "three-parameter " + base.title(),
                base,
                Stream.concat(base.parameters().stream(), Stream.of(THRESHOLD)).toList());
        last = base.dimension();
        scale = IntStream.range(0, last)
                .filter(i -> base.coordinates().get(i).isLogAge())
                .findFirst()
                .orElseThrow();
    }

    @Override
    protected Lifetime fromCoordinates(double[] point) {
        return new Member(this, base().at(point, 0), point[last]);
    }

    @Override
    protected Lifetime fromParameters(double[] values) {
        return new Member(this, base().of(Arrays.copyOf(values, last)), values[last]);
    }

    @Override
    Lifetime reduced(Lifetime life) {
        return new Member(this, life, 0);
    }

    @Override
    public boolean adds(Parameter parameter) {
        return parameter.equals(THRESHOLD);
    }

    /** The thresholds close in on the first failure, until the gap is small beside those between failures. */
    @Override
    public List<Lifetime> starts(Lifetime reduced, FailureAges failures) {
        double first = Math.min(failures.first(), failures.ageAt(0.1));
        double spacing = (failures.ageAt(0.5) - first) / failures.total();
        double nearest = first * Math.max(1e-6, Math.min(0.05, 0.05 * spacing / first));
        FailureAges.Band all = failures.band(0, 1);
        return DoubleStream.iterate(0.7 * first, gap -> gap > nearest, gap -> gap / 3)
                .map(gap -> first - gap)
                .<Lifetime>mapToObj(age -> new Member(this, all.after(age).fit(base(), 0, 1), age))
                .toList();
    }

    /** A long step would pass over a shallow maximum, and end on the slope that leads to the first failure. */
    @Override
    public Optional<Bounds> firstLeg(Lifetime start, FailureAges failures) {
        double[] upper = bounds().upper().clone();
        upper[last] = start.threshold() + 0.7 * (failures.first() - start.threshold());
        return Optional.of(new Bounds(bounds().lower(), upper));
    }

    /** With a Weibull shape below 1 the likelihood rises with the threshold all the way, so no maximum is lost. */
    @Override
    public Bounds guardedBounds(FailureAges failures) {
        double[] lower = bounds().lower().clone();
        if (hasPole(failures)) {
            lower[0] = LEAST_LOG_SHAPE;
        }
        return new Bounds(lower, bounds().upper());
    }

    private boolean hasPole(FailureAges failures) {
        return failures.hasExactAges() && coordinates().get(0).role() == Role.EXPONENT;
    }

    @Override
    public boolean admits(Lifetime life, FailureAges failures) {
        return life.threshold() < failures.latestThreshold()
                && !(hasPole(failures) && life.coordinates()[0] <= LEAST_LOG_SHAPE);
    }

    @Override
    public String lackOfMaximum() {
        return "the likelihood has no interior maximum, but keeps rising as the threshold nears a failure";
    }

    @Override
    public Optional<Parameter> wearOutShape() {
        return base().wearOutShape();
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(new SpecialCase(base(), SpecialCase.Place.IRREGULAR));
    }

    private record Member(Threshold family, Lifetime life, double threshold) implements Lifetime {
        @Override
        public double[] parameters() {
            return withThreshold(life.parameters());
        }

        @Override
        public double[] coordinates() {
            return withThreshold(life.coordinates());
        }

        private double[] withThreshold(double[] values) {
            double[] all = Arrays.copyOf(values, values.length + 1);
            all[values.length] = threshold;
            return all;
        }

        @Override
        public double logHazard(double age) {
            return age > threshold || threshold == 0 ? life.logHazard(age - threshold) : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double cumulativeHazard(double age) {
            return age > threshold ? life.cumulativeHazard(age - threshold) : 0;
        }

        @Override
        public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
            logHazard.clear();
            cumulativeHazard.clear();
            double since = age - threshold;
            if (!(since > 0)) {
                logHazard.value = Double.NEGATIVE_INFINITY;
                return;
            }
            var ownLogHazard = new Jet(family.last);
            var ownCumulative = new Jet(family.last);
            life.differentiate(since, Math.log(since), ownLogHazard, ownCumulative);
            extend(ownCumulative, 0, since, cumulativeHazard);
            extend(ownLogHazard, 1, since, logHazard);
        }

        /**
         * H, and log h + log age, depend on age only through log age - log scale. So the derivatives in the log scale
         * give those in the threshold.
         *
         * @param logAges how many times log age must be added to make the function one of that difference
         */
        private void extend(Jet own, int logAges, double since, Jet out) {
            int last = family.last;
            int scale = family.scale;
            out.value = own.value;
            for (int i = 0; i < last; i++) {
                out.addSlope(i, own.slope(i));
                for (int k = 0; k <= i; k++) {
                    out.addCurvature(i, k, own.curvature(i, k));
                }
                out.addCurvature(last, i, own.curvature(Math.max(i, scale), Math.min(i, scale)) / since);
            }
            double slope = own.slope(scale) + logAges;
            out.addSlope(last, slope / since);
            out.addCurvature(last, last, (own.curvature(scale, scale) + slope) / since / since);
        }

        @Override
        public double ageAt(double cumulativeHazard) {
            return cumulativeHazard > 0 ? threshold + life.ageAt(cumulativeHazard) : cumulativeHazard;
        }

        @Override
        public double mean() {
            return threshold + life.mean();
        }
    }
}
