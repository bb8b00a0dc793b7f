package org.unmask.kind.check;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unmask.inference.FixedValues;
import org.unmask.kind.ModelKind;
import org.unmask.life.Families;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.model.ModelKinds;
import org.unmask.model.equivalent.EquivalentSettings;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** Life tables from the fitted model, and from models that are far from it. */
public final class LifeCases {
    private static final TableSpec COLUMNS =
            new TableSpec("input", List.of()).number("time", "last_ok", "entry").text("status", "candidates");

    private static final Lifetime WEIBULL = Families.WEIBULL.of(2, 100);
    private static final List<Integer> ALL_SIZES = List.of(20, 200, 5000);
    private static final Settings DEFAULTS = Settings.DEFAULTS;

    private static final Units WEARING = single(random -> WEIBULL.draw(0, random));
    private static final Units SKEWED =
            single(random -> Families.LOGNORMAL.of(4, 1).draw(0, random));
    private static final Units DEFECTIVE =
            single(random -> random.nextDouble() < 0.3 ? WEIBULL.draw(0, random) / 3 : 1e9);
    private static final Units MIXTURE = single(random ->
            Families.WEIBULL.of(3, random.nextDouble() < 0.3 ? 20 : 150).draw(0, random));

    private static final Watch STAGGERED = (unit, random) -> exact(unit.age, unit, 0, random.nextDouble(250));

    private record Unit(double age, String candidates) {}

    private interface Units extends Function<SplittableRandom, Unit> {}

    /** How a unit is observed; null if it fails before it enters. */
    @FunctionalInterface
    private interface Watch {
        Object[] row(Unit unit, SplittableRandom random);
    }

    private LifeCases() {}

    public static List<CheckedCase> all() {
        return Stream.concat(ofTrueModels(), ofWrongModels()).toList();
    }

    private static Stream<CheckedCase> ofTrueModels() {
        Settings parallel = DEFAULTS.with(EquivalentSettings.STRUCTURE, "parallel");
        var masked = pair(WEIBULL, Families.WEIBULL.of(0.8, 300), true);
        Lifetime constant = Families.EXPONENTIAL.of(0.01);
        var series = of(
                ModelKinds.EQUIVALENT, "series", true, ALL_SIZES, DEFAULTS, pair(constant, constant, true), STAGGERED);
        var redundant = pair(constant, Families.EXPONENTIAL.of(0.02), false);
        CheckedCase twoCauses = masked("two masked causes", true, ALL_SIZES, DEFAULTS, masked, STAGGERED);
        CheckedCase inspections = masked("inspections", true, ALL_SIZES, DEFAULTS, WEARING, inspected(false));
        return Stream.of(
                masked("complete", true, ALL_SIZES, DEFAULTS, WEARING, until(1e9)),
                masked("lognormal, random ends", true, ALL_SIZES, family("lognormal"), SKEWED, STAGGERED),
                masked("nine in ten survive", true, List.of(150, 5000), DEFAULTS, WEARING, until(32)),
                masked("late entry", true, ALL_SIZES, DEFAULTS, WEARING, LifeCases::enteredLate),
                masked("ages rounded up to 5", true, ALL_SIZES, DEFAULTS, WEARING, LifeCases::rounded),
                inspections,
                inspections.withCovariate(List.of(200)).costly(),
                masked("irregular inspections", true, List.of(20, 200), DEFAULTS, WEARING, inspected(true)),
                masked("one inspection each", true, List.of(40, 400), DEFAULTS, WEARING, LifeCases::inspectedOnce),
                twoCauses,
                twoCauses.withCovariate(List.of(40, 1000)),
                masked(
                        "fixed shape",
                        true,
                        List.of(20, 200),
                        DEFAULTS.with(FixedValues.FIX, "shape=2"),
                        WEARING,
                        STAGGERED),
                masked("defective share", true, List.of(200), family("weibull-defective"), DEFECTIVE, until(150)),
                masked("two populations", true, List.of(200), family("weibull-mixture"), MIXTURE, STAGGERED)
                        .costly(),
                series,
                series.withCovariate(List.of(40, 1000)),
                of(ModelKinds.EQUIVALENT, "parallel", true, List.of(30, 300), parallel, redundant, STAGGERED));
    }

    private static Stream<CheckedCase> ofWrongModels() {
        List<Integer> sizes = List.of(50, 100, 500);
        CheckedCase mixture = masked("mixture", false, sizes, DEFAULTS, MIXTURE, STAGGERED);
        return Stream.of(
                masked("30% can fail", false, sizes, DEFAULTS, DEFECTIVE, until(150)),
                masked("30% can fail, inspections", false, sizes, DEFAULTS, DEFECTIVE, inspected(false)),
                mixture,
                mixture.withCovariate(List.of(100, 500)),
                masked(
                        "mixture, one inspection each",
                        false,
                        List.of(1000, 3000),
                        DEFAULTS,
                        MIXTURE,
                        LifeCases::inspectedOnce),
                masked("lognormal as Weibull", false, List.of(100, 200, 500), DEFAULTS, SKEWED, until(1e9)),
                of(ModelKinds.EQUIVALENT, "wear-out", false, sizes, DEFAULTS, pair(WEIBULL, WEIBULL, true), STAGGERED));
    }

    private static Settings family(String id) {
        return DEFAULTS.with(FamilySettings.DISTRIBUTION, id);
    }

    private static CheckedCase masked(
            String name, boolean isTrue, List<Integer> sizes, Settings settings, Units units, Watch watch) {
        return of(ModelKinds.MASKED, name, isTrue, sizes, settings, units, watch);
    }

    private static CheckedCase of(
            ModelKind<?, ?> kind,
            String name,
            boolean isTrue,
            List<Integer> sizes,
            Settings settings,
            Units units,
            Watch watch) {
        return new CheckedCase(
                name,
                isTrue,
                sizes,
                kind,
                settings,
                (systems, random) -> {
                    List<Object[]> rows = Stream.generate(() -> watch.row(units.apply(random), random))
                            .filter(Objects::nonNull)
                            .limit(systems)
                            .toList();
                    return new OutputTable(COLUMNS, Rows.of(rows));
                },
                false);
    }

    private static Units single(ToDoubleFunction<SplittableRandom> age) {
        return random -> new Unit(age.applyAsDouble(random), "a");
    }

    /** Two components, of whose failures 40% are masked. */
    private static Units pair(Lifetime a, Lifetime b, boolean inSeries) {
        return random -> {
            double first = a.draw(0, random);
            double second = b.draw(0, random);
            boolean byFirst = (first < second) == inSeries;
            return new Unit(byFirst ? first : second, random.nextDouble() < 0.4 ? "a|b" : byFirst ? "a" : "b");
        };
    }

    private static Object[] exact(double age, Unit unit, double entry, double end) {
        return age <= end
                ? new Object[] {age, null, entry, "failed", unit.candidates}
                : new Object[] {end, null, entry, "survived", null};
    }

    private static Watch until(double end) {
        return (unit, random) -> exact(unit.age, unit, 0, end);
    }

    private static Object[] enteredLate(Unit unit, SplittableRandom random) {
        double entry = random.nextDouble(100);
        return unit.age > entry ? exact(unit.age, unit, entry, entry + 80) : null;
    }

    private static Object[] rounded(Unit unit, SplittableRandom random) {
        return exact(5 * Math.ceil(unit.age / 5), unit, 0, 150);
    }

    /** Eight inspections, about 20 apart. */
    private static Watch inspected(boolean irregularly) {
        return (unit, random) -> {
            double lastOk = 0;
            for (int inspection = 0; inspection < 8; inspection++) {
                double next = lastOk + (irregularly ? random.nextDouble(5, 35) : 20);
                if (unit.age <= next) {
                    return new Object[] {next, lastOk, 0.0, "failed-before", unit.candidates};
                }
                lastOk = next;
            }
            return exact(unit.age, unit, 0, lastOk);
        };
    }

    private static Object[] inspectedOnce(Unit unit, SplittableRandom random) {
        double age = random.nextDouble(5, 200);
        return unit.age <= age
                ? new Object[] {age, 0.0, 0.0, "failed-before", unit.candidates}
                : exact(unit.age, unit, 0, age);
    }
}
