package org.unmask.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.message.Text;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.Months;
import org.unmask.task.claims.outlook.LotCheck;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.claims.outlook.PartOutlook;
import org.unmask.task.forecast.CountPrediction;
import org.unmask.testing.SimulatedDatabase;

/**
 * How often Claims Forecast raises a false alarm, and how soon it finds a bad lot. Beside it stands a chi-squared test
 * of each lot against the others at the same ages, at 5% for each lot and at 5% for all together.
 */
public final class LotAlarmStudy {
    private static final int EARLIER_LOTS = 18;
    private static final int LONGEST_WAIT = 18;
    private static final ChiSquaredDistribution CHI_SQUARED = new ChiSquaredDistribution(1);

    private LotAlarmStudy() {}

    public static void main(String[] args) {
        Trials trials = Trials.of(args, 300, 2001);
        MarkdownTable.header("Sound fleet", "Claims Forecast", "Chi-squared, each lot", "Chi-squared, all lots");
        falseAlarms("One part", fleet -> {}, trials);
        falseAlarms(
                "Five parts",
                fleet -> fleet.parts = IntStream.range(0, 5)
                        .mapToObj(i -> SimulatedDatabase.Part.weibull("part " + i, 0.6 + i / 2.0, 0.04))
                        .toList(),
                trials);
        falseAlarms(
                "Comebacks and unlike units",
                fleet -> {
                    fleet.comebacks = 0.25;
                    fleet.frailty = 1;
                },
                trials);
        falseAlarms(
                "Seasons, stock and late reports",
                fleet -> {
                    fleet.season = date -> 0.6 + 0.4 * Math.cos(date.getDayOfYear() / 58.1);
                    fleet.stockDays = SimulatedDatabase.weibull(1.5, 80);
                    fleet.reportDelay = SimulatedDatabase.weibull(1, 30);
                },
                trials);
        falseAlarms("Lots that differ by 15%", fleet -> fleet.lotScatter = 0.15, trials);
        MarkdownTable.header("Bad lot", "Claims Forecast", "Chi-squared, each lot", "Chi-squared, all lots");
        IntStream.of(2, 4, 8).forEach(factor -> delays(factor, trials.fewer(5)));
    }

    private static void falseAlarms(String name, Consumer<SimulatedDatabase> traits, Trials trials) {
        SimulatedDatabase fleet = SimulatedDatabase.of(traits);
        fleet.months = 24;
        Proportion[] alarms = Stream.generate(Proportion::new).limit(3).toArray(Proportion[]::new);
        for (long seed : trials.seeds()) {
            List<Set<Integer>> lots = alarms(database(fleet, Seeds.split(seed, name.hashCode())));
            IntStream.range(0, alarms.length)
                    .forEach(test -> alarms[test].add(!lots.get(test).isEmpty()));
        }
        MarkdownTable.row(name, alarms[0], alarms[1], alarms[2]);
    }

    /** Runs at the end of each month, from that of the bad lot's production on. */
    private static void delays(double factor, Trials trials) {
        SimulatedDatabase fleet =
                SimulatedDatabase.of(each -> each.lotFactor = (lot, part) -> lot == EARLIER_LOTS ? factor : 1);
        fleet.months = EARLIER_LOTS + 1 + LONGEST_WAIT;
        List<List<Integer>> waits =
                Stream.<List<Integer>>generate(ArrayList::new).limit(3).toList();
        for (long seed : trials.seeds()) {
            Database last = database(fleet, Seeds.split(seed, (long) factor));
            var found = new BitSet();
            for (int wait = 0; wait <= LONGEST_WAIT && found.cardinality() < waits.size(); wait++) {
                List<Set<Integer>> lots = alarms(last.on(Months.lastDay(last.firstMonth() + EARLIER_LOTS + wait), 1));
                for (int test = 0; test < waits.size(); test++) {
                    if (!found.get(test) && lots.get(test).contains(EARLIER_LOTS)) {
                        found.set(test);
                        waits.get(test).add(wait);
                    }
                }
            }
        }
        List<String> cells = waits.stream()
                .map(each -> {
                    Collections.sort(each);
                    int half = (trials.dataSets() - 1) / 2;
                    return (half < each.size() ? each.get(half).toString() : "over " + LONGEST_WAIT) + " ("
                            + Math.round(100.0 * each.size() / trials.dataSets()) + "%)";
                })
                .toList();
        MarkdownTable.row(Text.number(factor) + " times the rate", cells.get(0), cells.get(1), cells.get(2));
    }

    private static Database database(SimulatedDatabase fleet, long seed) {
        return fleet.read(fleet.draw(seed));
    }

    /** The lots that each of the three tests finds too high, for any part. */
    private static List<Set<Integer>> alarms(Database database) {
        var request = new Outlook.Request(1, List.of(), new CountPrediction.Levels(0.9, 0.95), Double.NaN, 1);
        var outlook = new Outlook(database, request, 1, Execution.SERIAL);
        List<Set<Integer>> lots =
                Stream.<Set<Integer>>generate(HashSet::new).limit(3).toList();
        outlook.components()
                .forEach(part -> part.lots().stream()
                        .filter(LotCheck::alarm)
                        .forEach(lot -> lots.get(0).add(lot.lot())));
        Grid grid = outlook.grid();
        double[][] days = outlook.rates()
                .exposure()
                .observed()
                .crossed(grid.zeros().map(zero -> 1))
                .lotByAge();
        for (PartOutlook part : outlook.parts()) {
            double[][] claims = grid.countByLotAndAge(database.claims().stream()
                    .filter(claim -> claim.part().equals(part.part()))
                    .toList());
            for (int lot = 0; lot < days.length; lot++) {
                double chance = chiSquared(claims, days, lot);
                if (chance < 0.05) {
                    lots.get(1).add(lot);
                }
                if (chance < 0.05 / days.length / outlook.parts().size()) {
                    lots.get(2).add(lot);
                }
            }
        }
        return lots;
    }

    /** The one-sided p-value of Mantel and Haenszel's statistic, with a stratum for each age bin. */
    private static double chiSquared(double[][] claims, double[][] days, int lot) {
        double excess = 0;
        double variance = 0;
        for (int bin = 0; bin < days[lot].length; bin++) {
            int age = bin;
            double count = Arrays.stream(claims).mapToDouble(row -> row[age]).sum();
            double share = days[lot][bin] > 0
                    ? days[lot][bin]
                            / Arrays.stream(days).mapToDouble(row -> row[age]).sum()
                    : 0;
            excess += claims[lot][bin] - count * share;
            variance += count * share * (1 - share);
        }
        return excess > 0 && variance > 0 ? (1 - CHI_SQUARED.cumulativeProbability(excess * excess / variance)) / 2 : 1;
    }
}
