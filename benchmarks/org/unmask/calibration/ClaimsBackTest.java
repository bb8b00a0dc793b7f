package org.unmask.calibration;

import static org.unmask.testing.SimulatedDatabase.lognormal;
import static org.unmask.testing.SimulatedDatabase.weibull;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.execution.Seeds;
import org.unmask.task.Result;
import org.unmask.testing.SimulatedDatabase;
import org.unmask.testing.SimulatedDatabase.Part;
import org.unmask.testing.Tables;

/**
 * Claims Forecast on simulated databases, against the claims that follow. Their lives, delays and seasons are of other
 * forms than the node assumes. A third argument keeps the fleets whose names match it.
 */
public final class ClaimsBackTest {
    private final Map<String, SimulatedDatabase> fleets = new LinkedHashMap<>();
    private final Proportion allHeld = new Proportion();

    private ClaimsBackTest() {
        addMature();
        addYoung();
    }

    private void add(String name, Consumer<SimulatedDatabase> traits) {
        fleets.put(name, SimulatedDatabase.of(fleet -> {
            fleet.perMonth = 500;
            fleet.parts = List.of(Part.lognormal("pump", 1.2, 0.15));
            traits.accept(fleet);
        }));
    }

    private void addMature() {
        add("Lognormal life", fleet -> {});
        add("Gompertz life, mid-month, scrapping", fleet -> {
            fleet.parts = List.of(Part.gompertz("pump", 300, 0.15));
            fleet.asOf = LocalDate.of(2025, 8, 13);
            fleet.scrapped = 0.1;
        });
        add("Some 40 claims", fleet -> fleet.perMonth = 20);
        add(
                "A fifth of reports months late",
                fleet -> fleet.reportDelay =
                        random -> random.nextDouble() < 0.2 ? random.nextDouble(60, 240) : random.nextDouble(14));
        add("Late reports without their dates", fleet -> {
            fleet.reportDelay = weibull(1.3, 45);
            fleet.showsReportDates = false;
        });
        add("Sales dated by claims alone", fleet -> {
            fleet.stockDays = weibull(1, 100);
            fleet.registered = 0;
        });
        add("Unsold stock, every sale dated", fleet -> {
            fleet.stockDays = random -> random.nextDouble(20, 300);
            fleet.registered = 1;
        });
        add(
                "Two kinds of use, meter limit",
                fleet -> fleet.usage = random -> (random.nextDouble() < 0.3 ? 90 : 25) * random.nextDouble(0.7, 1.3));
        add("Scattered, improving lots", fleet -> {
            fleet.lotScatter = 0.2;
            fleet.lotFactor = (lot, part) -> Math.pow(0.8, lot / 12.0);
        });
        add("Four bad months in one of three parts", fleet -> {
            fleet.parts = List.of(
                    Part.logLogistic("pump", 2, 0.08), Part.weibull("seal", 1, 0.05), Part.lognormal("board", 3, 0.04));
            fleet.lotFactor = (lot, part) -> part.equals("pump") && lot >= 22 && lot <= 25 ? 5.0 : 1;
        });
        add("Three hot months a year", fleet -> fleet.season = ClaimsBackTest::summer);
        add("Comebacks, unlike units, dear tail", fleet -> {
            fleet.parts = List.of(Part.logLogistic("pump", 1.3, 0.2)
                    .costing(random -> 100 * Math.exp(random.nextExponential() / 2.5)));
            fleet.comebacks = 0.2;
            fleet.frailty = 1;
        });
        add(
                "Twenty rare parts",
                fleet -> fleet.parts = IntStream.range(0, 20)
                        .mapToObj(i -> Part.weibull("part " + i, 0.6 + i / 8.0, 0.004)
                                .costing(lognormal(20 * Math.pow(1.25, i), 0.5)))
                        .toList());
    }

    private static double summer(LocalDate date) {
        return date.getMonthValue() >= 6 && date.getMonthValue() <= 8 ? 1 : 0.4;
    }

    private void addYoung() {
        Consumer<SimulatedDatabase> young = fleet -> {
            fleet.months = 12;
            fleet.perMonth = 2500;
        };
        add("New product, lognormal life", young);
        add(
                "New product, Nevada chart",
                young.andThen(fleet -> fleet.parts = List.of(Part.logLogistic("pump", 1.7, 0.25))));
        add("New product, three hot months", young.andThen(fleet -> {
            fleet.parts = List.of(Part.weibull("pump", 1.2, 0.2));
            fleet.season = ClaimsBackTest::summer;
        }));
        add(
                "New product, Weibull life",
                young.andThen(fleet -> fleet.parts = List.of(Part.weibull("pump", 1.5, 0.16))));
        add("New product, log-logistic life, stock, late reports", young.andThen(fleet -> {
            fleet.parts = List.of(Part.logLogistic("pump", 1.4, 0.25));
            fleet.stockDays = lognormal(40, 0.7);
            fleet.reportDelay = weibull(1, 30);
        }));
        add(
                "New product, falling and rising parts",
                young.andThen(fleet -> fleet.parts = List.of(
                        Part.weibull("board", 0.6, 0.04),
                        Part.weibull("seal", 1.2, 0.1),
                        Part.weibull("pump", 2.3, 0.2))));
        add("New product, weak units", young.andThen(fleet -> {
            fleet.parts = List.of(Part.weibull("pump", 1.3, 0.12));
            fleet.weakShare = 0.03;
            fleet.weakLife = lognormal(60, 0.7);
        }));
    }

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 40, 1001);
        var study = new ClaimsBackTest();
        MarkdownTable.header(
                "Fleet",
                "Mean error",
                "Half-width",
                "Total held",
                "Months held",
                "Reserve held",
                "Cost held",
                "Poor record");
        study.fleets.forEach((name, fleet) -> {
            if (args.length < 3 || name.matches(args[2])) {
                study.measure(name, fleet, trials);
            }
        });
        MarkdownTable.row("All", "", "", study.allHeld, "", "", "", "");
    }

    private void measure(String name, SimulatedDatabase fleet, Trials trials) {
        double expected = 0;
        double actual = 0;
        double width = 0;
        Proportion[] shares = Stream.generate(Proportion::new).limit(5).toArray(Proportion[]::new);
        for (long seed : trials.seeds()) {
            SimulatedDatabase.Draw draw = fleet.draw(Seeds.split(seed, name.hashCode()));
            Result result = name.contains("Nevada") ? fleet.forecastFromChart(draw) : fleet.forecast(draw);
            Tables.Cells total = Tables.rows(result.table("cumulative")).get(11);
            expected += total.number("expected");
            actual += draw.total();
            width += (total.number("upper") - total.number("lower")) / 2;
            shares[0].add(holds(total, "", draw.total()));
            allHeld.add(holds(total, "", draw.total()));
            List<Tables.Cells> months = Tables.rows(result.table("forecast"));
            IntStream.range(0, 12).forEach(month -> shares[1].add(holds(months.get(month), "", draw.monthly()[month])));
            shares[2].add(holds(Tables.rows(result.table("reserve")).get(2), "", draw.unreported() + draw.toCome()));
            if (!Double.isNaN(draw.cost())) {
                shares[3].add(holds(total, "cost_", draw.cost()));
            }
            shares[4].add(result.warnings().stream().anyMatch(warning -> warning.contains("record is poor")));
        }
        MarkdownTable.row(
                name,
                percent("%+.1f", expected / actual - 1),
                percent("%.0f", width / expected),
                whole(shares[0]),
                whole(shares[1]),
                whole(shares[2]),
                whole(shares[3]),
                whole(shares[4]));
    }

    private static String whole(Proportion share) {
        return share.trials() == 0 ? "-" : percent("%.0f", share.value());
    }

    private static String percent(String format, double share) {
        return String.format(Locale.ROOT, format + "%%", 100 * share);
    }

    private static boolean holds(Tables.Cells row, String prefix, double value) {
        return row.number(prefix + "lower") <= value && value <= row.number(prefix + "upper");
    }
}
