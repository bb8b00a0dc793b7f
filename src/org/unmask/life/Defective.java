package org.unmask.life;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.numerics.Bounds;

/**
 * Only a share of the parts can ever fail, and those have a life of the base family: F(t) = share F_base(t). The
 * coordinates are the base's, and then the log share.
 */
final class Defective extends ExtendedFamily {
    /** In the starts, how much of the way to 1 the share lies above the share failed so far, on a logarithmic scale. */
    private static final double[] STARTS = {0.01, 0.2, 0.6};

    private final int[] places;

    /** The base must have a shape. */
    Defective(Family base) {
        super(
                base.id() + "-defective",
                "defective " + base.title(),
                base,
                Stream.concat(Stream.of(Mixture.SHARE), base.parameters().stream())
                        .toList());
        places = IntStream.range(0, base.dimension()).toArray();
    }

    @Override
    protected Lifetime fromCoordinates(double[] point) {
        return member(point[places.length], base().at(point, 0));
    }

    @Override
    protected Lifetime fromParameters(double[] values) {
        Lifetime weak = base().of(Arrays.copyOfRange(values, 1, values.length));
        return new Member(this, Blend.of(values[0], places, new int[0]), weak);
    }

    private Lifetime member(double logShare, Lifetime weak) {
        return new Member(this, Blend.ofLog(logShare, places, new int[0]), weak);
    }

    @Override
    Lifetime reduced(Lifetime life) {
        return member(0, life);
    }

    @Override
    public boolean adds(Parameter parameter) {
        return parameter.equals(Mixture.SHARE);
    }

    @Override
    public List<Lifetime> starts(Lifetime reduced, FailureAges failures) {
        FailureAges.Band all = failures.band(0, 1);
        return DoubleStream.of(STARTS)
                .map(way -> (1 - way) * Math.log(Math.min(all.failedAfter(), 0.99)))
                .mapToObj(logShare -> member(logShare, all.fit(base(), 0, Math.exp(logShare))))
                .toList();
    }

    @Override
    public Bounds guardedBounds(FailureAges failures) {
        double[] upper = bounds().upper().clone();
        upper[0] = LARGEST_LOG_SHAPE;
        return new Bounds(bounds().lower(), upper);
    }

    @Override
    public boolean admits(Lifetime life, FailureAges failures) {
        return life.coordinates()[0] < LARGEST_LOG_SHAPE;
    }

    @Override
    public String lackOfMaximum() {
        return "the likelihood has no interior maximum, but rises without end as the weak life narrows to one age";
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(new SpecialCase(base(), SpecialCase.Place.BOUND));
    }

    private record Member(Defective family, Blend blend, Lifetime weak) implements Lifetime {
        @Override
        public double[] parameters() {
            return DoubleStream.concat(DoubleStream.of(blend.share()), Arrays.stream(weak.parameters()))
                    .toArray();
        }

        @Override
        public double[] coordinates() {
            return DoubleStream.concat(Arrays.stream(weak.coordinates()), DoubleStream.of(blend.logShare()))
                    .toArray();
        }

        @Override
        public List<Population> populations() {
            return List.of(new Population(blend.share(), weak));
        }

        @Override
        public double logHazard(double age) {
            return blend.logHazard(weak.logHazard(age), weak.cumulativeHazard(age), Double.NEGATIVE_INFINITY, 0);
        }

        @Override
        public double cumulativeHazard(double age) {
            return 0 - blend.value(-weak.cumulativeHazard(age), 0);
        }

        @Override
        public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
            Jet[] logHazards = Jet.zeros(2, family.places.length);
            Jet[] cumulatives = Jet.zeros(2, family.places.length);
            weak.differentiate(age, logAge, logHazards[0], cumulatives[0]);
            logHazards[1].value = Double.NEGATIVE_INFINITY;
            blend.differentiate(logHazards, cumulatives, logHazard, cumulativeHazard);
        }

        @Override
        public double ageAt(double cumulativeHazard) {
            if (blend.rest() == 0) {
                return weak.ageAt(cumulativeHazard);
            }
            double failed = -Math.expm1(-cumulativeHazard) / blend.share();
            return failed >= 1 ? Double.POSITIVE_INFINITY : weak.quantile(failed);
        }

        @Override
        public double mean() {
            return blend.rest() == 0 ? weak.mean() : Double.POSITIVE_INFINITY;
        }
    }
}
