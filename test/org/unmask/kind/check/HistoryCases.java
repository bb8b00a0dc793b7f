package org.unmask.kind.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.kind.ModelKind;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.testing.Fits;

/** Histories from the fitted model, and from models that are far from it. */
public final class HistoryCases {
    private static final TableSpec COLUMNS =
            new TableSpec("input", List.of()).text("system", "event").number("time", "entry", "since", "count");

    private static final double END = 100;
    private static final List<Integer> ALL_SIZES = List.of(3, 30, 500);
    private static final List<Integer> MODERATE = List.of(10, 30);
    private static final Settings POWER = Settings.DEFAULTS.with(BathtubSettings.MODEL, "power-law");
    private static final Lifetime WEARING = Families.WEIBULL.of(3, 60);

    private static final Failures RISING = random -> powerLaw(8, 1.5, random);
    private static final Failures FRAIL = random -> powerLaw(8 * random.nextExponential(), 1.5, random);
    private static final Watch WHOLE = HistoryCases::staggered;

    /** One system's ages at failure up to the end, in any order. */
    private interface Failures extends Function<SplittableRandom, DoubleStream> {}

    /** Writes what is seen of one system's ascending failures. */
    @FunctionalInterface
    private interface Watch {
        void write(String system, double[] ages, SplittableRandom random, List<Object[]> rows);
    }

    private HistoryCases() {}

    public static List<CheckedCase> all() {
        return Stream.of(ofTrueIntensities(), ofTrueRenewals(), ofWrongModels())
                .flatMap(cases -> cases)
                .toList();
    }

    private static Stream<CheckedCase> ofTrueIntensities() {
        CheckedCase power = bathtub("power law", true, List.of(2, 30, 2000), POWER, RISING, WHOLE);
        Settings frailty = POWER.with(BathtubSettings.FRAILTY, "true");
        Settings kijima = POWER.with(BathtubSettings.REPAIR, "kijima1");
        Lifetime life = Families.WEIBULL.of(2.5, 25);
        Failures repaired = random -> arrivals(age -> age + life.draw(0.3 * age, random) - 0.3 * age, END);
        return Stream.of(
                power,
                power.withCovariate(List.of(30, 300)),
                bathtub("one long history", true, List.of(1), POWER, random -> powerLaw(100, 0.6, random), WHOLE),
                bathtub("rare failures", true, List.of(100, 3000), POWER, random -> powerLaw(0.3, 2, random), WHOLE),
                bathtub("late entry", true, ALL_SIZES, POWER, RISING, HistoryCases::enteredLate),
                bathtub("ages rounded up to 1", true, ALL_SIZES, POWER, RISING, HistoryCases::rounded),
                bathtub("counts by period", true, ALL_SIZES, POWER, RISING, HistoryCases::byPeriod),
                bathtub("two windows", true, ALL_SIZES, POWER, RISING, HistoryCases::inWindows),
                bathtub("three phases", true, List.of(3, 30), Settings.DEFAULTS, HistoryCases::threePhases, WHOLE),
                bathtub("frailty", true, List.of(10, 300), frailty, FRAIL, HistoryCases::enteredLate),
                bathtub("Kijima I", true, List.of(5, 40), kijima, repaired, WHOLE));
    }

    private static Stream<CheckedCase> ofTrueRenewals() {
        Failures two = random -> sockets(2, WEARING, random);
        Failures early = random -> sockets(3, Families.WEIBULL.of(0.6, 80), random);
        CheckedCase four = srp("wear-out, 4 sockets", true, List.of(5, 200), 4, random -> sockets(4, WEARING, random));
        return Stream.of(
                srp("wear-out, 1 socket", true, List.of(20, 500), 1, random -> sockets(1, WEARING, random)),
                four,
                four.withCovariate(List.of(20)),
                srp("shape 0.6, 3 sockets", true, List.of(10, 200), 3, early),
                of(ModelKinds.SRP, "late entry", true, List.of(20), Fits.sockets(2), two, HistoryCases::enteredLate)
                        .costly(),
                of(ModelKinds.SRP, "counts by period", true, List.of(20), Fits.sockets(2), two, HistoryCases::byPeriod)
                        .costly());
    }

    private static Stream<CheckedCase> ofWrongModels() {
        Settings constant = Settings.DEFAULTS.with(BathtubSettings.MODEL, "constant");
        Failures bursts = random -> powerLaw(5, 1, random)
                .flatMap(age -> random.nextDouble() < 0.4
                        ? DoubleStream.of(age, age + random.nextExponential())
                        : DoubleStream.of(age));
        Failures regular = random -> sockets(1, Families.WEIBULL.of(3, 12), random);
        Failures frailSockets = random -> sockets(4, WEARING.rescaled(Math.exp(0.5 * random.nextGaussian())), random);
        return Stream.of(
                bathtub("frailty of variance 1", false, MODERATE, POWER, FRAIL, WHOLE),
                bathtub("frailty, three phases", false, List.of(30), Settings.DEFAULTS, FRAIL, WHOLE),
                bathtub("frailty, counts by period", false, MODERATE, POWER, FRAIL, HistoryCases::byPeriod),
                bathtub("quick repeats", false, MODERATE, POWER, bursts, WHOLE),
                bathtub("regular repeats", false, MODERATE, POWER, regular, WHOLE),
                bathtub("trend as constant", false, MODERATE, constant, random -> powerLaw(8, 2, random), WHOLE),
                bathtub("three phases as power law", false, MODERATE, POWER, HistoryCases::threePhases, WHOLE),
                srp("unlike systems", false, MODERATE, 4, frailSockets),
                srp("quick repeats", false, List.of(30, 60), 4, bursts),
                srp("trend", false, MODERATE, 2, random -> powerLaw(8, 3, random)));
    }

    /** Five random failures, two early ones up to age 20, and four from wear after age 70. */
    private static DoubleStream threePhases(SplittableRandom random) {
        DoubleStream early = powerLaw(4, 0.5, random)
                .filter(age -> random.nextDouble() > Math.sqrt(age / END))
                .map(age -> age / 5);
        DoubleStream wear = powerLaw(4, 2.5, random).map(age -> 70 + 0.3 * age);
        return DoubleStream.concat(DoubleStream.concat(powerLaw(5, 1, random), early), wear);
    }

    private static CheckedCase bathtub(
            String name, boolean isTrue, List<Integer> sizes, Settings settings, Failures failures, Watch watch) {
        return of(ModelKinds.BATHTUB, name, isTrue, sizes, settings, failures, watch);
    }

    private static CheckedCase srp(String name, boolean isTrue, List<Integer> sizes, int sockets, Failures failures) {
        return of(ModelKinds.SRP, name, isTrue, sizes, Fits.sockets(sockets), failures, WHOLE);
    }

    private static CheckedCase of(
            ModelKind<?, ?> kind,
            String name,
            boolean isTrue,
            List<Integer> sizes,
            Settings settings,
            Failures failures,
            Watch watch) {
        return new CheckedCase(
                name,
                isTrue,
                sizes,
                kind,
                settings,
                (systems, random) -> {
                    List<Object[]> rows = new ArrayList<>();
                    for (int i = 0; i < systems; i++) {
                        watch.write("s" + i, failures.apply(random).sorted().toArray(), random, rows);
                    }
                    return new OutputTable(COLUMNS, Rows.of(rows));
                },
                false);
    }

    /** A Poisson process that expects so many failures by the end. */
    private static DoubleStream powerLaw(double expected, double shape, SplittableRandom random) {
        return arrivals(sum -> sum + random.nextExponential(), expected)
                .map(sum -> END * Math.pow(sum / expected, 1 / shape));
    }

    private static DoubleStream sockets(int count, Lifetime life, SplittableRandom random) {
        return IntStream.range(0, count)
                .boxed()
                .flatMapToDouble(socket -> arrivals(age -> age + life.draw(0, random), END));
    }

    private static DoubleStream arrivals(DoubleUnaryOperator next, double end) {
        return DoubleStream.iterate(next.applyAsDouble(0), age -> age <= end, next);
    }

    private static void window(String system, double[] ages, double entry, double end, List<Object[]> rows) {
        Arrays.stream(ages)
                .filter(age -> age > entry && age <= end)
                .forEach(age -> rows.add(new Object[] {system, "failure", age, entry, null, 1.0}));
        rows.add(new Object[] {system, "end", end, entry, null, null});
    }

    private static void staggered(String system, double[] ages, SplittableRandom random, List<Object[]> rows) {
        window(system, ages, 0, random.nextDouble(0.8 * END, END), rows);
    }

    private static void enteredLate(String system, double[] ages, SplittableRandom random, List<Object[]> rows) {
        double entry = random.nextDouble(END / 2);
        window(system, ages, entry, entry + END / 2, rows);
    }

    private static void rounded(String system, double[] ages, SplittableRandom random, List<Object[]> rows) {
        window(system, Arrays.stream(ages).map(Math::ceil).toArray(), 0, END, rows);
    }

    private static void inWindows(String system, double[] ages, SplittableRandom random, List<Object[]> rows) {
        double pause = random.nextDouble(20, 50);
        window(system, ages, 0, pause, rows);
        window(system, ages, pause + 25, END, rows);
    }

    /** Each system has periods of its own length. */
    private static void byPeriod(String system, double[] ages, SplittableRandom random, List<Object[]> rows) {
        int periods = random.nextInt(4, 9);
        for (int period = 0; period < periods; period++) {
            double since = END * period / periods;
            double until = END * (period + 1) / periods;
            double count = Arrays.stream(ages)
                    .filter(age -> age > since && age <= until)
                    .count();
            if (count > 0) {
                rows.add(new Object[] {system, "failure", until, 0.0, since, count});
            }
        }
        window(system, new double[0], 0, END, rows);
    }
}
