package org.unmask.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.numerics.StandardNormal;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.claims.ClaimsAnalysis;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.DatabaseReader;
import org.unmask.task.claims.fleet.Months;
import org.unmask.task.warranty.WarrantyRecords;
import org.unmask.task.warranty.WarrantySettings;

/**
 * A warranty database with the faults of real ones, and the claims that really follow. Each trait is off until it is
 * set. Units are made evenly over the months up to the as-of date, and a replaced part starts anew.
 */
public final class SimulatedDatabase {
    /** A part, with the age at which its cumulative hazard reaches a value. */
    public record Part(String name, DoubleUnaryOperator ageAtHazard, ToDoubleFunction<RandomGenerator> cost) {
        private static final double THREE_YEARS = 1096;

        /** This share fails within three years. So it is with the other families. */
        public static Part weibull(String name, double shape, double share) {
            return of(name, hazard -> Math.pow(hazard, 1 / shape), share);
        }

        public static Part lognormal(String name, double sigma, double share) {
            return of(
                    name,
                    hazard -> hazard > 30
                            ? Double.MAX_VALUE
                            : Math.exp(sigma * StandardNormal.quantile(-Math.expm1(-hazard))),
                    share);
        }

        public static Part logLogistic(String name, double shape, double share) {
            return of(name, hazard -> Math.pow(Math.expm1(hazard), 1 / shape), share);
        }

        /** A hazard that doubles every so many days. */
        public static Part gompertz(String name, double doubling, double share) {
            double level = -Math.log1p(-share) / (Math.pow(2, THREE_YEARS / doubling) - 1);
            return of(name, hazard -> Math.log1p(hazard / level), share);
        }

        private static Part of(String name, DoubleUnaryOperator standard, double share) {
            double scale = THREE_YEARS / standard.applyAsDouble(-Math.log1p(-share));
            return new Part(name, hazard -> scale * standard.applyAsDouble(hazard), null);
        }

        public Part costing(ToDoubleFunction<RandomGenerator> draw) {
            return new Part(name, ageAtHazard, draw);
        }
    }

    /** One draw: the tables on the as-of date, and the truth. */
    public record Draw(
            OutputTable units, OutputTable claims, double[] monthly, double cost, double unreported, double toCome) {
        /** Writes units.csv and claims.csv. */
        public void write(Path folder) throws IOException {
            Tables.write(folder, units, claims);
        }

        /** The claims of the twelve months. */
        public double total() {
            return Arrays.stream(monthly).sum();
        }
    }

    private static final TableSpec UNITS = TableSpec.of("units").text("system", "in_service", "produced", "retired");
    private static final TableSpec CLAIMS =
            TableSpec.of("claims").text("system", "date", "part", "reported").number("meter", "cost");

    public LocalDate asOf = LocalDate.of(2025, 12, 31);
    public int months = 36;
    public int perMonth = 1000;
    public int coverDays = 1096;
    public List<Part> parts = List.of(Part.weibull("pump", 1.5, 0.08));
    public ToDoubleFunction<RandomGenerator> reportDelay;
    public boolean showsReportDates = true;
    public ToDoubleFunction<RandomGenerator> stockDays;

    /** Of the sold units without a claim, the share that have a date. */
    public double registered = 0.15;

    /** Usage per day, which also speeds the wear. */
    public ToDoubleFunction<RandomGenerator> usage;

    public double meterLimit = 36_000;

    /** The factor on the hazard of each lot, from 0, for the part of that name. */
    public BiFunction<Integer, String, Double> lotFactor = (lot, part) -> 1.0;

    /** The deviation of the log hazard between lots. */
    public double lotScatter;

    /** The share of failures that are kept, by their date. */
    public ToDoubleFunction<LocalDate> season = date -> 1;

    /** The share of units whose first part has a defect, and its life. */
    public double weakShare;

    public ToDoubleFunction<RandomGenerator> weakLife;

    /** The share of repairs that fail again within three months. */
    public double comebacks;

    /** The deviation of the log hazard between units. */
    public double frailty;

    /** The share of units that are scrapped on some day before the as-of date. */
    public double scrapped;

    public static SimulatedDatabase of(Consumer<SimulatedDatabase> traits) {
        var database = new SimulatedDatabase();
        traits.accept(database);
        return database;
    }

    /** A sound product of three parts with their costs, sold from stock and reported late. */
    public static SimulatedDatabase ordinary(int perMonth) {
        return of(fleet -> {
            fleet.perMonth = perMonth;
            fleet.parts = List.of(
                    Part.weibull("pump", 1.8, 0.15).costing(lognormal(400, 0.6)),
                    Part.weibull("seal", 1.2, 0.1).costing(lognormal(90, 0.4)),
                    Part.weibull("board", 0.7, 0.05).costing(lognormal(250, 0.3)));
            fleet.stockDays = weibull(1.5, 50);
            fleet.registered = 0.6;
            fleet.reportDelay = lognormal(20, 0.8);
        });
    }

    public static ToDoubleFunction<RandomGenerator> lognormal(double median, double sigma) {
        return random -> median * Math.exp(sigma * random.nextGaussian());
    }

    public static ToDoubleFunction<RandomGenerator> weibull(double shape, double scale) {
        return random -> scale * Math.pow(random.nextExponential(), 1 / shape);
    }

    /** What a user would enter. */
    public Settings settings() {
        Settings settings = Settings.DEFAULTS
                .with(WarrantySettings.AS_OF, asOf.toString())
                .with(WarrantySettings.WARRANTY_DAYS, Integer.toString(coverDays));
        return usage == null ? settings : settings.with(WarrantySettings.WARRANTY_METER, Double.toString(meterLimit));
    }

    /** What Claims Forecast makes of the tables. */
    public Database read(Draw draw) {
        WarrantyRecords records =
                new ClaimsAnalysis(settings()).reader().read(draw.units, draw.claims, Execution.SERIAL);
        return new DatabaseReader(records).groups(OptionalDouble.empty()).get(0).data();
    }

    public Result forecast(Draw draw) {
        return new ClaimsAnalysis(settings()).run(draw.units, draw.claims, Execution.SERIAL);
    }

    /** The forecast from a Nevada chart of the tables, which must date every unit. */
    public Result forecastFromChart(Draw draw) {
        Map<String, String> lots = Tables.rows(draw.units).stream()
                .collect(Collectors.toMap(
                        unit -> unit.text("system"),
                        unit -> unit.text("in_service").substring(0, 7)));
        Map<String, Long> returns = Tables.rows(draw.claims).stream()
                .collect(Collectors.groupingBy(
                        claim -> lots.get(claim.text("system"))
                                + claim.text("date").substring(0, 7),
                        Collectors.counting()));
        List<String> names = IntStream.range(0, months).mapToObj(this::lotName).toList();
        var chart = new StringBuilder("month,shipped," + String.join(",", names));
        for (String lot : names) {
            chart.append('\n').append(lot).append(',').append(perMonth);
            names.forEach(month -> chart.append(',').append(Objects.toString(returns.get(lot + month), "")));
        }
        return new ClaimsAnalysis(settings().with(WarrantySettings.SHIPPED_AT, "middle"))
                .run(Tables.of(chart.toString()), Execution.SERIAL);
    }

    /** "2025-06", for a lot from 0. */
    public String lotName(int lot) {
        return YearMonth.from(asOf).minusMonths(months - 1L - lot).toString();
    }

    public Draw draw(long seed) {
        return new History(new SplittableRandom(seed)).draw();
    }

    /** The state of one draw. */
    private final class History {
        private final RandomGenerator random;
        private final int today = (int) asOf.toEpochDay();
        private final Map<Integer, String> dates = new HashMap<>();
        private final List<Object[]> units = new ArrayList<>();
        private final List<Object[]> claims = new ArrayList<>();
        private final double[] monthly = new double[12];
        private double cost;
        private double unreported;
        private double toCome;

        History(RandomGenerator random) {
            this.random = random;
        }

        Draw draw() {
            for (int lot = 0; lot < months; lot++) {
                int month = Months.of(today) - months + 1 + lot;
                int first = Months.firstDay(month);
                int end = Math.min(today, Months.lastDay(month)) + 1;
                double scatter = Math.exp(lotScatter * random.nextGaussian());
                double[] factors = new double[parts.size()];
                for (int i = 0; i < factors.length; i++) {
                    factors[i] = scatter * lotFactor.apply(lot, parts.get(i).name);
                }
                for (int i = 0; i < perMonth * (end - first) / (Months.lastDay(month) + 1 - first); i++) {
                    addUnit(random.nextInt(first, end), factors);
                }
            }
            return new Draw(table(UNITS, units), table(CLAIMS, claims), monthly, cost, unreported, toCome);
        }

        private void addUnit(int produced, double[] factors) {
            String id = "U" + (10_000_000 + units.size());
            int sold = produced + (stockDays == null ? 0 : (int) stockDays.applyAsDouble(random));
            int retired =
                    sold < today && random.nextDouble() < scrapped ? random.nextInt(sold, today) : Integer.MAX_VALUE;
            double own = frailty == 0 ? 1 : Math.exp(frailty * random.nextGaussian() - frailty * frailty / 2);
            double daily = usage == null ? Double.NaN : usage.applyAsDouble(random);
            double cover = Math.min(
                    Math.min(coverDays, retired - (double) sold), usage == null ? coverDays : meterLimit / daily);
            double pace = usage == null ? 1 : daily * coverDays / meterLimit;
            int before = claims.size();
            for (int i = 0; i < factors.length; i++) {
                Part part = parts.get(i);
                double age = life(part, own * factors[i], pace);
                age = i == 0 && random.nextDouble() < weakShare ? Math.min(age, weakLife.applyAsDouble(random)) : age;
                while (age <= cover) {
                    addClaim(id, sold + (int) Math.round(age), part, Math.max(1, Math.floor(daily * age)));
                    age += 1
                            + (random.nextDouble() < comebacks
                                    ? random.nextDouble(90)
                                    : life(part, own * factors[i], pace));
                }
            }
            boolean isDated =
                    stockDays == null || sold <= today && (claims.size() > before || random.nextDouble() < registered);
            units.add(new Object[] {
                id,
                isDated ? date(sold) : null,
                stockDays == null ? null : date(produced),
                retired < today ? date(retired) : null
            });
        }

        private double life(Part part, double factor, double pace) {
            return part.ageAtHazard.applyAsDouble(random.nextExponential() / factor) / pace;
        }

        private void addClaim(String id, int day, Part part, double meter) {
            if (random.nextDouble() >= season.applyAsDouble(LocalDate.ofEpochDay(day))) {
                return;
            }
            int reported = day + (reportDelay == null ? 0 : (int) Math.min(1e5, reportDelay.applyAsDouble(random)));
            double price = part.cost == null ? Double.NaN : Math.rint(100 * part.cost.applyAsDouble(random)) / 100;
            int ahead = Months.of(day) - Months.of(today + 1);
            if (reported <= today) {
                claims.add(new Object[] {
                    id,
                    date(day),
                    part.name,
                    reportDelay != null && showsReportDates ? date(reported) : null,
                    meter,
                    price
                });
            } else if (day <= today) {
                unreported++;
            } else {
                toCome++;
                if (ahead < monthly.length) {
                    monthly[ahead]++;
                    cost += price;
                }
            }
        }

        private String date(int day) {
            return dates.computeIfAbsent(day, Months::dayName);
        }

        /** Without the columns that are empty throughout. */
        private static OutputTable table(TableSpec spec, List<Object[]> rows) {
            int[] kept = IntStream.range(0, spec.columns().size())
                    .filter(i -> i < 2 || rows.stream().anyMatch(row -> row[i] != null && !row[i].equals(Double.NaN)))
                    .toArray();
            return new OutputTable(
                    new TableSpec(
                            spec.name(),
                            Arrays.stream(kept).mapToObj(spec.columns()::get).toList()),
                    sink -> rows.forEach(row -> {
                        Object[] cells = new Object[kept.length];
                        Arrays.setAll(cells, i -> row[kept[i]]);
                        sink.add(cells);
                    }));
        }
    }
}
