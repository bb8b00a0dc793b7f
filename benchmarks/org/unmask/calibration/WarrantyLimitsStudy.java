package org.unmask.calibration;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.unmask.testing.MeterFleet;
import org.unmask.testing.Tables.Cells;

/**
 * Forecasts for fleets whose cover ends by age or by the meter, and how often a sound fleet has a month singled out.
 */
public final class WarrantyLimitsStudy {
    private static final int UNITS = 12_000;

    private WarrantyLimitsStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 30, 1001);
        MarkdownTable.header(
                "Miles a year", "Wear by", "Failures ahead", "Error", "90% limits held", "Error by the calendar alone");
        for (int miles : List.of(10_000, 14_000, 20_000)) {
            forecasts(trials, miles, true);
            forecasts(trials, miles, false);
        }
        MarkdownTable.header("Units", "Sound fleets", "Warned of a month");
        for (int units : List.of(1_000, UNITS)) {
            var warned = new Proportion();
            LongStream.range(0, 10L * trials.dataSets())
                    .mapToObj(i -> new MeterFleet(units, 14_000, true, trials.firstSeed() + i).prepared())
                    .forEach(result -> warned.add(result.warnings().stream().anyMatch(text -> text.contains(" far "))));
            MarkdownTable.row(units, warned.trials(), warned);
        }
    }

    private static void forecasts(Trials trials, int miles, boolean wearsByMeter) {
        double coming = 0;
        double expected = 0;
        double byCalendar = 0;
        var held = new Proportion();
        for (long seed : trials.seeds()) {
            var fleet =
                    new MeterFleet(UNITS, miles, wearsByMeter, 2 * (seed * 100_000 + miles) + (wearsByMeter ? 1 : 0));
            List<Cells> forecasts = fleet.forecasts();
            Cells own = forecasts.get(0);
            coming += fleet.coming();
            expected += own.number("expected");
            byCalendar += forecasts.get(1).number("expected");
            held.add(own.number("lower") <= fleet.coming() && fleet.coming() <= own.number("upper"));
        }
        MarkdownTable.row(
                miles,
                wearsByMeter ? "meter" : "age",
                Math.round(coming / trials.dataSets()),
                error(expected / coming),
                held,
                error(byCalendar / coming));
    }

    private static String error(double ratio) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
    }
}
