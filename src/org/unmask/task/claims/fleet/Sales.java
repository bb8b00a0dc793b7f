package org.unmask.task.claims.fleet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * When the units of each lot entered service, or will. A unit without a date is either in stock or was sold without
 * anyone being told, and is spread over the days on which that may have been.
 */
public final class Sales {
    private static final int SERVICE_STEP_DAYS = 91;

    /** Takes so many units of a lot that enter service on one day. */
    @FunctionalInterface
    interface Sink {
        void add(int lotMonth, int day, double count);
    }

    private final Database database;
    private final Delay stock;

    /** Units by the day of production: all that are not known to be sold later, and those without a date. */
    private final Map<Integer, Double> produced = new TreeMap<>();

    private final Map<Integer, Double> undated = new TreeMap<>();

    /** Sold units with a claim, by their time in service. */
    private final Map<Integer, Double> claimed = new HashMap<>();

    /** The units of each lot by their day of entering service, counted from the lot's first day. */
    private final Map<Integer, double[]> byLot = new TreeMap<>();

    private final int firstMonth;
    private double registered = 1;
    private double inStock;

    public Sales(Database database) {
        this.database = database;
        firstMonth = database.firstMonth();
        var sample = new Delay.Sample();
        double datedWithoutClaim = 0;
        int asOf = database.asOf();
        for (Batch batch : database.batches()) {
            if (batch.isDated()) {
                add(batch.built(), batch.inService(), batch.count());
            } else {
                undated.merge(batch.produced(), batch.count(), Double::sum);
            }
            if (batch.produced() == Batch.NEVER || batch.isDated() && batch.inService() > asOf) {
                continue;
            }
            produced.merge(batch.produced(), batch.count(), Double::sum);
            if (batch.isDated()) {
                // A later sale would have moved the claim that dated it beyond the as-of date.
                int latest = batch.hasClaim() ? asOf - (batch.firstReport() - batch.inService()) : asOf;
                sample.add(batch.inService() - batch.produced(), latest - batch.produced(), batch.count());
                if (batch.hasClaim()) {
                    claimed.merge((asOf - batch.inService()) / SERVICE_STEP_DAYS, batch.count(), Double::sum);
                } else {
                    datedWithoutClaim += batch.count();
                }
            }
        }
        stock = sample.estimate();
        if (!undated.isEmpty()) {
            spreadUndated(datedWithoutClaim);
        }
    }

    private void spreadUndated(double datedWithoutClaim) {
        int asOf = database.asOf();
        int earliest = produced.keySet().iterator().next();
        double[] sold = new double[Math.max(0, asOf - earliest) / SERVICE_STEP_DAYS + 1];
        produced.forEach((day, count) -> {
            for (int wait = 0; wait <= Math.min(stock.longest(), asOf - day); wait++) {
                sold[(asOf - day - wait) / SERVICE_STEP_DAYS] += count * stock.exactly(wait);
            }
        });
        double withoutClaim = Arrays.stream(sold).sum()
                - claimed.values().stream().mapToDouble(Double::doubleValue).sum();
        registered = withoutClaim > datedWithoutClaim ? datedWithoutClaim / withoutClaim : 1;
        double[] unnoticed = new double[sold.length];
        Arrays.setAll(
                unnoticed, i -> (1 - registered) * Math.max(0.02, 1 - claimed.getOrDefault(i, 0.0) / (sold[i] + 1)));
        undated.forEach((day, count) -> {
            double[] chance = new double[stock.longest() + 1];
            Arrays.setAll(
                    chance,
                    wait -> stock.exactly(wait)
                            * (day + wait > asOf ? 1 : unnoticed[(asOf - day - wait) / SERVICE_STEP_DAYS]));
            spread(day, count, chance);
        });
    }

    /** Units that have waited longer than any that was sold stay in stock. */
    private void spread(int day, double count, double[] chance) {
        double total = Arrays.stream(chance).sum();
        inStock += total > 0 ? 0 : count;
        double[] days = daysOf(day, day + chance.length);
        int first = day - origin(day);
        for (int wait = 0; wait < chance.length && total > 0; wait++) {
            days[Math.max(0, first + wait)] += count * chance[wait] / total;
            inStock += day + wait > database.asOf() ? count * chance[wait] / total : 0;
        }
    }

    private void add(int built, int day, double count) {
        daysOf(built, day)[day - origin(built)] += count;
    }

    private static int origin(int built) {
        return Months.firstDay(Months.of(built));
    }

    private double[] daysOf(int built, int lastDay) {
        int length = lastDay - origin(built) + 1;
        return byLot.compute(
                Months.of(built),
                (lot, days) -> days == null
                        ? new double[length]
                        : days.length < length ? Arrays.copyOf(days, length + length / 4) : days);
    }

    void forEach(Sink sink) {
        byLot.forEach((lot, days) -> {
            int origin = Months.firstDay(lot);
            for (int i = 0; i < days.length; i++) {
                if (days[i] > 0) {
                    sink.add(Math.max(lot, firstMonth), origin + i, days[i]);
                }
            }
        });
    }

    /** The time from production to sale. */
    public Delay stock() {
        return stock;
    }

    /** Of the sold units without a claim, the share that have a date. */
    public double registered() {
        return registered;
    }

    public double undated() {
        return undated.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** How many of the units without a date are taken to be unsold. */
    public double inStock() {
        return inStock;
    }
}
