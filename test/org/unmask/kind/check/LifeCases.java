package org.unmask.kind.check;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
    private static final List<Integer> MODERATE = List.of(100, 500);

    private record Unit(double age, String candidates) {}

    /** How a unit is observed; null if it fails before it enters. */
    @FunctionalInterface
    private interface Watch {
        Object[] row(Unit unit, SplittableRandom random);
    }

    private LifeCases() {}

    public static List<CheckedCase> all() {
        Settings weibull = Settings.DEFAULTS;
        Settings lognormal = weibull.with(FamilySettings.DISTRIBUTION, "lognormal");
        Settings parallel = weibull.with(EquivalentSettings.STRUCTURE, "parallel");
        var unit = single(random -> WEIBULL.draw(0, random));
        var defective = single(random -> random.nextDouble() < 0.3 ? WEIBULL.draw(0, random) / 3 : 1e9);
        var mixture = single(random ->
                Families.WEIBULL.of(3, random.nextDouble() < 0.3 ? 20 : 150).draw(0, random));
        var skewed = single(random -> Families.LOGNORMAL.of(4, 1).draw(0, random));
        var masked = pair(WEIBULL, Families.WEIBULL.of(0.8, 300), true);
        Lifetime constant = Families.EXPONENTIAL.of(0.01);
        var redundant = pair(constant, Families.EXPONENTIAL.of(0.02), false);
        Watch staggered = (each, random) -> exact(each.age, each, 0, random.nextDouble(250));
        return List.of(
                masked("complete", true, ALL_SIZES, weibull, unit, until(1e9)),
                masked("lognormal, random ends", true, ALL_SIZES, lognormal, skewed, staggered),
                masked("nine in ten survive", true, List.of(150, 5000), weibull, unit, until(32)),
                masked("late entry", true, ALL_SIZES, weibull, unit, LifeCases::enteredLate),
                masked("ages rounded up to 5", true, ALL_SIZES, weibull, unit, LifeCases::rounded),
                masked("inspections", true, ALL_SIZES, weibull, unit, inspected(false)),
                masked("irregular inspections", true, List.of(20, 200), weibull, unit, inspected(true)),
                masked("one inspection each", true, List.of(40, 400), weibull, unit, LifeCases::inspectedOnce),
                masked("two masked causes", true, ALL_SIZES, weibull, masked, staggered),
                of(
                        ModelKinds.EQUIVALENT,
                        "series",
                        true,
                        ALL_SIZES,
                        weibull,
                        pair(constant, constant, true),
                        staggered),
                of(ModelKinds.EQUIVALENT, "parallel", true, List.of(30, 300), parallel, redundant, staggered),
                masked("30% can fail", false, List.of(50, 100, 500), weibull, defective, until(150)),
                masked("30% can fail, inspections", false, List.of(50, 100, 500), weibull, defective, inspected(false)),
                masked("mixture", false, List.of(50, 100, 500), weibull, mixture, staggered),
                masked(
                        "mixture, one inspection each",
                        false,
                        List.of(1000),
                        weibull,
                        mixture,
                        LifeCases::inspectedOnce),
                masked("lognormal as Weibull", false, List.of(100, 200, 500), weibull, skewed, until(1e9)),
                of(
                        ModelKinds.EQUIVALENT,
                        "wear-out",
                        false,
                        MODERATE,
                        weibull,
                        pair(WEIBULL, WEIBULL, true),
                        staggered));
    }

    private static CheckedCase masked(
            String name,
            boolean isTrue,
            List<Integer> sizes,
            Settings settings,
            Function<SplittableRandom, Unit> units,
            Watch watch) {
        return of(ModelKinds.MASKED, name, isTrue, sizes, settings, units, watch);
    }

    private static CheckedCase of(
            ModelKind<?, ?> kind,
            String name,
            boolean isTrue,
            List<Integer> sizes,
            Settings settings,
            Function<SplittableRandom, Unit> units,
            Watch watch) {
        return new CheckedCase(name, isTrue, sizes, kind, settings, (systems, random) -> {
            List<Object[]> rows = Stream.generate(() -> watch.row(units.apply(random), random))
                    .filter(Objects::nonNull)
                    .limit(systems)
                    .toList();
            return new OutputTable(COLUMNS, Rows.of(rows));
        });
    }

    private static Function<SplittableRandom, Unit> single(ToDoubleFunction<SplittableRandom> age) {
        return random -> new Unit(age.applyAsDouble(random), "a");
    }

    /** Two components, of whose failures 40% are masked. */
    private static Function<SplittableRandom, Unit> pair(Lifetime a, Lifetime b, boolean inSeries) {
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
