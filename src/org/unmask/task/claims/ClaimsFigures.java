package org.unmask.task.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.message.Text;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Layer;
import org.unmask.task.claims.fleet.AgeBins;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.Months;
import org.unmask.task.claims.outlook.LotCheck;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.claims.outlook.PartOutlook;
import org.unmask.task.claims.outlook.PastForecast;
import org.unmask.task.forecast.CountPrediction;

/** The charts of one group's forecast. */
final class ClaimsFigures {
    private static final Figure.Axis LOTS =
            new Figure.Axis("Month of production, or else of entering service", Figure.Axis.Spacing.MONTHS);
    private static final int[] MONTHS_IN_SERVICE = {3, 6, 12, 24, 36, 60};
    private static final List<String> GRADES = List.of("Under half", "Fewer", "As usual", "More", "Over twice");
    private static final double[] GRADE_LIMITS = {0.5, 0.75, 1.33, 2};

    /** A tile's ratio is drawn towards 1 by so many claims, so that chance alone seldom colours it. */
    private static final double STEADYING_CLAIMS = 8;

    private static final int MOST_BARS = 15;

    private final Outlook outlook;
    private final List<PastForecast> backTest;
    private final Exposure exposure;
    private final Grid grid;
    private final PartOutlook total;

    private ClaimsFigures(TestedOutlook tested) {
        outlook = tested.outlook();
        backTest = tested.backTest();
        exposure = outlook.rates().exposure();
        grid = outlook.grid();
        total = outlook.total();
    }

    static List<Supplier<Figure>> of(TestedOutlook tested) {
        Outlook outlook = tested.outlook();
        var figures = new ClaimsFigures(tested);
        List<Supplier<Figure>> all = new ArrayList<>(List.of(figures::byMonth));
        if (outlook.total().rate().agesSeen() > outlook.grid().ages().of((int) (MONTHS_IN_SERVICE[0] * Months.DAYS))) {
            all.add(figures::perThousand);
        }
        all.add(figures::lotsByAge);
        if (outlook.parts().size() > 1) {
            all.add(figures::parts);
        }
        if (!tested.backTest().isEmpty()) {
            all.add(figures::backTest);
        }
        return all;
    }

    private double[] months(int from, int count) {
        return IntStream.range(from, from + count)
                .mapToDouble(month -> grid.firstMonth() + month)
                .toArray();
    }

    /** A month that the as-of date cuts is drawn whole, as part of the forecast. */
    private Figure byMonth() {
        int past = grid.nextMonth();
        double[] reported = total.rate().claims().month();
        double[] unreported = exposure.unreported().byMonth(total.rate().factors());
        double soFar = reported[past] + unreported[past];
        Function<ToDoubleFunction<CountPrediction>, double[]> coming = value -> IntStream.range(0, grid.horizon())
                .mapToDouble(i -> value.applyAsDouble(total.monthly().get(i)) + (i == 0 ? soFar : 0))
                .toArray();
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Points("Reported", Layer.INK, months(0, past), Arrays.copyOf(reported, past)));
        if (total.unreported().count().expected() > 0) {
            layers.add(new Layer.Line(
                    "With those not yet reported",
                    1,
                    months(0, past),
                    Vectors.along(Arrays.copyOf(reported, past), unreported, 1)));
        }
        layers.add(new Layer.Band(
                "Forecast",
                0,
                months(past, grid.horizon()),
                coming.apply(CountPrediction::expected),
                coming.apply(CountPrediction::lower),
                coming.apply(CountPrediction::upper)));
        return new Figure(
                "Claims by month",
                ("Claims by the month of the failure. The band holds %s of single months. It"
                                + " covers the units in the table and any planned shipments.")
                        .formatted(Text.percent(outlook.confidence())),
                new Figure.Axis("Month", Figure.Axis.Spacing.MONTHS),
                new Figure.Axis("Claims", Figure.Axis.Spacing.FROM_ZERO),
                layers);
    }

    private Figure perThousand() {
        double[][] claims = grid.countByLotAndAge(outlook.rates().database().claims());
        double[][] days =
                exposure.observed().crossed(grid.zeros().map(zero -> 1)).lotByAge();
        List<Layer> layers = new ArrayList<>();
        for (int months : MONTHS_IN_SERVICE) {
            int last = grid.ages().of((int) (months * Months.DAYS) - 2);
            double[] rates = IntStream.range(0, grid.lots())
                    .mapToDouble(lot -> perThousand(claims[lot], days[lot], last, outlook.lotSize(lot)))
                    .toArray();
            if (grid.ages().start(last + 1) > (months - 0.5) * Months.DAYS
                    && Arrays.stream(rates).anyMatch(Double::isFinite)) {
                int[] lots = IntStream.range(0, rates.length)
                        .filter(lot -> Double.isFinite(rates[lot]))
                        .toArray();
                layers.add(new Layer.Line(
                        months + " months in service",
                        layers.size(),
                        Arrays.stream(lots)
                                .mapToDouble(lot -> grid.firstMonth() + lot)
                                .toArray(),
                        Arrays.stream(lots).mapToDouble(lot -> rates[lot]).toArray()));
            }
        }
        return new Figure(
                "Claims per thousand units",
                "The claims that each month's units had made after so many months in service,"
                        + " allowing for late reports. A line ends where too few units are that old.",
                LOTS,
                new Figure.Axis("Claims per thousand", Figure.Axis.Spacing.FROM_ZERO),
                layers);
    }

    /** NaN unless a quarter of the lot has been observed at the last age. */
    private double perThousand(double[] claims, double[] days, int lastBin, double units) {
        double sum = IntStream.rangeClosed(0, lastBin)
                .mapToDouble(bin ->
                        days[bin] > 0 ? claims[bin] / days[bin] * grid.ages().width(bin) : 0)
                .sum();
        return days[lastBin] > units * grid.ages().width(lastBin) / 4 ? 1000 * sum : Double.NaN;
    }

    private Figure lotsByAge() {
        AgeBins ages = grid.ages();
        double[][] claims = grid.countByLotAndAge(outlook.rates().database().claims());
        double[][] alike = exposure.observed()
                .crossed(total.rate().factors().withoutLots())
                .lotByAge();
        double oldest = ages.start(total.rate().agesSeen()) / Months.DAYS;
        int step = oldest > 120 ? 12 : oldest > 15 ? 3 : 1;
        List<Layer.Tiles.Tile> tiles = new ArrayList<>();
        for (LotCheck lot : total.lots()) {
            double scale = lot.expected() / Arrays.stream(alike[lot.lot()]).sum();
            Map<Integer, double[]> sums = new TreeMap<>();
            for (int bin = 0; bin < ages.size(); bin++) {
                if (alike[lot.lot()][bin] > 0) {
                    double[] sum =
                            sums.computeIfAbsent((int) (ages.middle(bin) / Months.DAYS / step), key -> new double[2]);
                    sum[0] += claims[lot.lot()][bin];
                    sum[1] += alike[lot.lot()][bin] * scale;
                }
            }
            double month = grid.firstMonth() + lot.lot();
            sums.forEach((row, sum) -> {
                double ratio = (sum[0] + STEADYING_CLAIMS) / (sum[1] + STEADYING_CLAIMS);
                int grade = (int) Arrays.stream(GRADE_LIMITS)
                        .filter(limit -> ratio > limit)
                        .count();
                tiles.add(new Layer.Tiles.Tile(month - 0.5, month + 0.5, row * step, (row + 1) * step, grade));
            });
        }
        double[] alarms = outlook.components().stream()
                .flatMap(part -> part.lots().stream())
                .filter(LotCheck::alarm)
                .mapToDouble(lot -> grid.firstMonth() + lot.lot())
                .distinct()
                .toArray();
        double[] above = Vectors.map(
                alarms,
                month -> step / 2.0
                        + tiles.stream()
                                .filter(tile -> tile.left() < month && month < tile.right())
                                .mapToDouble(Layer.Tiles.Tile::top)
                                .max()
                                .orElse(0));
        return new Figure(
                "Lots by age",
                "Each lot's claims against those of a usual lot of that age. A warm column is a bad lot,"
                        + " and a warm diagonal a bad time. Tiles with few claims are toned down.",
                LOTS,
                new Figure.Axis("Months in service", Figure.Axis.Spacing.FROM_ZERO),
                List.of(new Layer.Tiles(GRADES, tiles), new Layer.Points("Alarm", Layer.INK, alarms, above)));
    }

    private Figure parts() {
        List<PartOutlook> parts =
                outlook.costliestParts().stream().limit(MOST_BARS).toList();
        List<double[]> values = parts.stream()
                .map(PartOutlook::total)
                .map(each -> outlook.hasCosts()
                        ? new double[] {
                            each.cost().expected(),
                            each.cost().lower(),
                            each.cost().upper()
                        }
                        : new double[] {
                            each.count().expected(),
                            each.count().lower(),
                            each.count().upper()
                        })
                .toList();
        IntFunction<double[]> column =
                i -> values.stream().mapToDouble(value -> value[i]).toArray();
        String what = outlook.hasCosts() ? "Cost" : "Claims";
        return new Figure(
                what + " by part",
                "What to expect over the %s of the forecast, with its limits."
                        .formatted(Text.count(grid.horizon(), "month")),
                new Figure.Axis(what, Figure.Axis.Spacing.FROM_ZERO),
                new Figure.Axis("", Figure.Axis.Spacing.CATEGORY),
                List.of(new Layer.Bars(
                        parts.stream().map(PartOutlook::part).toList(),
                        column.apply(0),
                        column.apply(1),
                        column.apply(2))));
    }

    private Figure backTest() {
        List<String> labels = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (PastForecast past : backTest) {
            labels.addAll(List.of(
                    "Forecast of " + Months.dayName(past.asOf()), "Claims in " + Text.count(past.months(), "month")));
            values.add(new double[] {
                past.forecast().expected(),
                past.forecast().lower(),
                past.forecast().upper()
            });
            values.add(new double[] {past.actual(), Double.NaN, Double.NaN});
        }
        IntFunction<double[]> column =
                i -> values.stream().mapToDouble(value -> value[i]).toArray();
        return new Figure(
                "Back-test",
                "What would have been forecast on earlier dates, from what had been"
                        + " reported by then, and below each the claims that followed.",
                new Figure.Axis("Claims", Figure.Axis.Spacing.FROM_ZERO),
                new Figure.Axis("", Figure.Axis.Spacing.CATEGORY),
                List.of(new Layer.Bars(labels, column.apply(0), column.apply(1), column.apply(2))));
    }
}
