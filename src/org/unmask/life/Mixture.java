package org.unmask.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.unmask.life.FailureAges.Band;
import org.unmask.life.Parameter.Domain;
import org.unmask.life.Parameter.Role;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Roots;

/**
 * Two populations with lives of the base family: F(t) = share F_1(t) + (1 - share) F_2(t). The parameters name the one
 * with the smaller scale first, in whichever order the coordinates hold them.
 *
 * <p>The likelihood is infinite where a population narrows to the age of one failure. A maximum is an estimate only if
 * each population explains at least three failures.
 */
final class Mixture extends ExtendedFamily {
    static final Parameter SHARE = new Parameter("share", Domain.SHARE, Role.SHARE);

    private static final double FEWEST_FAILURES = 3;

    /** The starts divide the failures at these shares, and near both ends. */
    private static final double[] SPLITS = {0.1, 0.25, 0.5, 0.75, 0.9};

    /** Other starts give one population most of the failures between two shares, amid those of the other. */
    private static final double[][] BANDS = {
        {0, 0.2},
        {0.1, 0.3},
        {0.2, 0.4},
        {0.3, 0.5},
        {0.4, 0.6},
        {0.5, 0.7},
        {0.6, 0.8},
        {0.7, 0.9},
        {0.8, 1},
        {0.1, 0.6},
        {0.25, 0.75},
        {0.4, 0.9}
    };

    /** Yet others give it the closest so many failures. */
    private static final int[] CLUSTERS = {3, 4, 5, 7, 10};

    /** For each population, where the base's coordinates stand. */
    private final int[][] places;

    /** The base must have a shape and a scale, in that order. */
    Mixture(Family base) {
        super(
                base.id() + "-mixture",
                base.title() + " mixture",
                base,
                Stream.of(Stream.of(SHARE), numbered(base.parameters(), 1), numbered(base.parameters(), 2))
                        .flatMap(parameters -> parameters)
                        .toList());
        places = Stream.of(1, 2)
                .map(number -> numbered(base.coordinates(), number)
                        .mapToInt(coordinates()::indexOf)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static Stream<Parameter> numbered(List<Parameter> parameters, int number) {
        return parameters.stream().map(own -> new Parameter(own.name() + number, own.domain(), own.role()));
    }

    @Override
    protected Lifetime fromCoordinates(double[] point) {
        return member(point[point.length - 1], population(point, 0), population(point, 1));
    }

    @Override
    protected Lifetime fromParameters(double[] values) {
        int middle = 1 + base().dimension();
        Lifetime first = base().of(Arrays.copyOfRange(values, 1, middle));
        Lifetime second = base().of(Arrays.copyOfRange(values, middle, values.length));
        return new Member(this, Blend.of(values[0], places[0], places[1]), first, second).ordered();
    }

    private Lifetime population(double[] point, int index) {
        return base().at(Arrays.stream(places[index]).mapToDouble(i -> point[i]).toArray(), 0);
    }

    private Member member(double logShare, Lifetime first, Lifetime second) {
        return new Member(this, Blend.ofLog(logShare, places[0], places[1]), first, second);
    }

    @Override
    Lifetime reduced(Lifetime life) {
        return member(0, life, life.rescaled(2));
    }

    @Override
    public boolean adds(Parameter parameter) {
        return Arrays.stream(places[0]).mapToObj(coordinates()::get).noneMatch(parameter::equals);
    }

    @Override
    public List<Lifetime> starts(Lifetime reduced, FailureAges failures) {
        List<Lifetime> starts = new ArrayList<>();
        if (failures.total() < 2 * FEWEST_FAILURES) {
            return starts;
        }
        double few = (FEWEST_FAILURES + 1) / failures.total();
        DoubleStream.concat(DoubleStream.of(SPLITS), DoubleStream.of(few, 1 - few))
                .forEach(split -> starts.add(divided(failures.band(0, split), failures.band(split, 1))));
        Lifetime single = reduced.populations().get(0).life();
        for (int size : CLUSTERS) {
            failures.densest(size, single).ifPresent(cluster -> starts.add(amid(cluster, single)));
        }
        for (double[] band : BANDS) {
            starts.add(amid(failures.band(band[0], band[1]), single));
        }
        return starts;
    }

    private Lifetime divided(Band early, Band late) {
        double share = early.failedAfter();
        return member(Math.log(share), early.fit(base(), 0, share), late.fit(base(), share, 1 - share))
                .ordered();
    }

    private Lifetime amid(Band band, Lifetime others) {
        double width = band.failedAfter() - band.failedBefore();
        return member(Math.log(0.8 * width), band.fit(base(), band.failedBefore(), width), others)
                .ordered();
    }

    @Override
    public Bounds guardedBounds(FailureAges failures) {
        double[] upper = bounds().upper().clone();
        Arrays.stream(places).forEach(own -> upper[own[0]] = LARGEST_LOG_SHAPE);
        return new Bounds(bounds().lower(), upper);
    }

    @Override
    public boolean admits(Lifetime life, FailureAges failures) {
        double[] point = life.coordinates();
        return life.populations().size() == 2
                && Arrays.stream(places).allMatch(own -> point[own[0]] < LARGEST_LOG_SHAPE)
                && Arrays.stream(failures.explainedBy(life)).allMatch(count -> count >= FEWEST_FAILURES);
    }

    /** In the calibration, about one fit in sixty to a single population gains this much. */
    @Override
    public double chanceGain() {
        return 10;
    }

    @Override
    public String lackOfMaximum() {
        return "the likelihood has no maximum at which each of two populations explains at least three failures";
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(new SpecialCase(base(), SpecialCase.Place.UNIDENTIFIED));
    }

    private record Member(Mixture family, Blend blend, Lifetime first, Lifetime second) implements Lifetime {
        /** The same life, with the smaller scale first. */
        Member ordered() {
            boolean isOrdered = blend.rest() == 0 || first.coordinates()[1] <= second.coordinates()[1];
            return isOrdered ? this : family.member(Math.log(blend.rest()), second, first);
        }

        @Override
        public double[] parameters() {
            Member life = ordered();
            return Stream.of(new double[] {life.blend.share()}, life.first.parameters(), life.second.parameters())
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }

        @Override
        public double[] coordinates() {
            double[] point = new double[family.dimension()];
            double[][] own = {first.coordinates(), second.coordinates()};
            for (int i = 0; i < own[0].length; i++) {
                point[family.places[0][i]] = own[0][i];
                point[family.places[1][i]] = own[1][i];
            }
            point[point.length - 1] = blend.logShare();
            return point;
        }

        @Override
        public List<Population> populations() {
            var ofFirst = new Population(blend.share(), first);
            return blend.rest() == 0 ? List.of(ofFirst) : List.of(ofFirst, new Population(blend.rest(), second));
        }

        @Override
        public double logHazard(double age) {
            return blend.logHazard(
                    first.logHazard(age),
                    first.cumulativeHazard(age),
                    second.logHazard(age),
                    second.cumulativeHazard(age));
        }

        @Override
        public double cumulativeHazard(double age) {
            return 0 - blend.value(-first.cumulativeHazard(age), -second.cumulativeHazard(age));
        }

        @Override
        public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
            Jet[] logHazards = Jet.zeros(2, family.base().dimension());
            Jet[] cumulatives = Jet.zeros(2, family.base().dimension());
            first.differentiate(age, logAge, logHazards[0], cumulatives[0]);
            second.differentiate(age, logAge, logHazards[1], cumulatives[1]);
            blend.differentiate(logHazards, cumulatives, logHazard, cumulativeHazard);
        }

        @Override
        public double ageAt(double cumulativeHazard) {
            return Roots.invert(this::cumulativeHazard, cumulativeHazard, first.ageAt(cumulativeHazard));
        }

        @Override
        public double mean() {
            return populations().stream()
                    .mapToDouble(
                            population -> population.share() * population.life().mean())
                    .sum();
        }
    }
}
