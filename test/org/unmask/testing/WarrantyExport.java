package org.unmask.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.execution.Seeds;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;

/**
 * A simulated export of a warranty database, of any size, with dirty rows and known truth. Rows are made on demand.
 *
 * <p>Units enter service evenly over the three years before {@link #AS_OF}, and are covered for {@link #COVER_DAYS}.
 * Each holds one of each of the {@link #PARTS}, which is renewed when it fails. Lives are Weibull in days, or, with
 * {@code wearsByMeter}, in days of mean usage. At one visit in five, the other parts are each replaced too with
 * probability one half.
 */
public record WarrantyExport(int size, long seed, boolean wearsByMeter) {
    public static final LocalDate AS_OF = LocalDate.of(2026, 6, 30);
    public static final int COVER_DAYS = 730;
    public static final double USAGE_PER_YEAR = 15_000;
    public static final List<Part> PARTS =
            List.of(new Part("pump", 2.2, 2000), new Part("seal", 1.4, 3500), new Part("valve", 0.8, 20_000));

    private static final int SALES_DAYS = 1095;
    private static final double USAGE_SIGMA = 0.4;
    private static final double DIRTY_SHARE = 0.01;

    private static final TableSpec UNITS = TableSpec.of("units").text("system", "in_service", "retired", "group");
    private static final TableSpec CLAIMS = TableSpec.of("claims")
            .text("system", "date", "part")
            .integer("quantity")
            .number("meter");

    /** A part's true life. */
    public record Part(String name, double shape, double scale) {
        private double life(SplittableRandom random) {
            return scale * Math.pow(random.nextExponential(), 1 / shape);
        }
    }

    /** A row of the claims, and the reason for which it must be rejected; that is empty if it must be used. */
    public record Claim(String system, String date, String part, double meter, String reason) {}

    /** One unit's truth. Its last day is the first of the as-of date, its retirement and the end of cover. */
    public record Unit(
            String system, String group, LocalDate inService, LocalDate retired, int days, List<Claim> claims) {}

    public WarrantyExport(int size, long seed) {
        this(size, seed, false);
    }

    public Stream<Unit> truth() {
        return IntStream.range(0, size).mapToObj(this::unit);
    }

    /** The units. One in 500 is listed twice. */
    public OutputTable units() {
        return new OutputTable(
                UNITS,
                sink -> truth().forEach(unit -> {
                    for (int copy = unit.system.hashCode() % 500 == 0 ? 2 : 1; copy > 0; copy--) {
                        sink.add(
                                unit.system,
                                unit.inService.toString(),
                                Objects.toString(unit.retired, null),
                                unit.group);
                    }
                }));
    }

    public OutputTable claims() {
        return new OutputTable(
                CLAIMS,
                sink -> truth().flatMap(unit -> unit.claims.stream())
                        .forEach(claim -> sink.add(claim.system, claim.date, claim.part, 1L, claim.meter)));
    }

    /** Writes units.csv and claims.csv. */
    public void write(Path folder) throws IOException {
        Tables.write(folder, units(), claims());
    }

    private Unit unit(int index) {
        SplittableRandom random = Seeds.stream(seed, index);
        int sold = random.nextInt(SALES_DAYS);
        int kept = random.nextDouble() < 0.03 ? random.nextInt(sold + 1) : sold;
        LocalDate inService = AS_OF.minusDays(sold);
        var unit = new Unit(
                "U" + (1_000_000 + index),
                random.nextBoolean() ? "north" : "south",
                inService,
                kept < sold ? inService.plusDays(kept) : null,
                Math.min(kept, COVER_DAYS),
                new ArrayList<>());
        double inverseScale = Math.exp(USAGE_SIGMA * random.nextGaussian() - USAGE_SIGMA * USAGE_SIGMA / 2);
        addVisits(unit, inverseScale, random);
        addDirt(unit, random);
        return unit;
    }

    private void addVisits(Unit unit, double inverseScale, SplittableRandom random) {
        double speed = wearsByMeter ? inverseScale : 1;
        double[] due =
                PARTS.stream().mapToDouble(part -> part.life(random) / speed).toArray();
        for (int day = nextVisit(due); day <= unit.days; day = nextVisit(due)) {
            boolean thorough = random.nextDouble() < 0.2;
            double meter = Math.rint(Math.max(day, 0.5) * inverseScale * USAGE_PER_YEAR / 365.25);
            for (int i = 0; i < due.length; i++) {
                if (Math.round(due[i]) == day || thorough && random.nextBoolean()) {
                    due[i] = day + 0.5 + PARTS.get(i).life(random) / speed;
                    String name = PARTS.get(i).name;
                    boolean sloppy = random.nextDouble() < DIRTY_SHARE;
                    unit.claims.add(new Claim(
                            sloppy ? unit.system.toLowerCase(Locale.ROOT) + " " : unit.system,
                            unit.inService.plusDays(day).toString(),
                            sloppy ? name.toUpperCase(Locale.ROOT) : name,
                            meter,
                            ""));
                }
            }
        }
    }

    private static int nextVisit(double[] due) {
        return (int) Math.round(Arrays.stream(due).min().orElseThrow());
    }

    private static void addDirt(Unit unit, SplittableRandom random) {
        if (!unit.claims.isEmpty() && random.nextDouble() < DIRTY_SHARE) {
            Claim first = unit.claims.get(0);
            unit.claims.add(new Claim(first.system, first.date, first.part, first.meter, "duplicate"));
        }
        if (random.nextDouble() < DIRTY_SHARE / 2) {
            int off = 1 + random.nextInt(90);
            List<Claim> faulty = List.of(
                    stray("X" + unit.system, unit.inService, "unknown unit"),
                    stray(unit.system, unit.inService.minusDays(off), "before service"),
                    stray(unit.system, unit.inService.plusDays(unit.days + off), "after the end"),
                    stray(unit.system, "2025-02-30", "invalid date"));
            unit.claims.add(faulty.get(random.nextInt(faulty.size())));
        }
    }

    private static Claim stray(String system, Object date, String reason) {
        return new Claim(system, date.toString(), "seal", Double.NaN, reason);
    }
}
