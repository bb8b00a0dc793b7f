package org.unmask.analysis.warranty;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.analysis.table.InputException;
import org.unmask.analysis.table.Text;

/**
 * Each unit's usage per day. A unit with a reading has its own. The others are spread evenly over the rates seen in
 * their group: with one rate for all, no survivor would be as old as the oldest failures, which looks like wear-out.
 */
final class UsageRates {
    /** Multiples of the golden ratio fill the unit interval evenly, in every stretch of the sequence. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private static final int UNIT_BITS = 27;
    private static final int DAY_BITS = 18;

    private final Units units;
    private final Claims claims;
    private final OptionalDouble usagePerYear;
    private final double[] rates;

    /** The units' own rates in ascending order: those of the fleet, and of each group. */
    private final double[] seen;

    private final double[][] seenByGroup;

    UsageRates(Units units, Claims claims, OptionalDouble usagePerYear) {
        this.units = units;
        this.claims = claims;
        this.usagePerYear = usagePerYear;
        rates = new double[units.size()];
        if (!takeOwnRates(MeterCurve.SETTLED_DAYS) && usagePerYear.isEmpty() && !takeOwnRates(0)) {
            throw new InputException(
                    "No claim has a meter reading, so the units' usage is unknown.",
                    "Choose %s, or give %s.".formatted(WarrantyRoles.METER.setting(), WarrantySettings.USAGE));
        }
        List<DoubleStream.Builder> byGroup = Stream.generate(DoubleStream::builder)
                .limit(units.groups().size())
                .toList();
        withOwnRate().forEach(unit -> byGroup.get(units.group(unit)).add(rates[unit]));
        seen = withOwnRate().mapToDouble(unit -> rates[unit]).sorted().toArray();
        seenByGroup =
                byGroup.stream().map(group -> group.build().sorted().toArray()).toArray(double[][]::new);
        spreadOthers();
    }

    private boolean takeOwnRates(double leastDays) {
        units.used().forEach(unit -> rates[unit] = new MeterCurve(units, unit, claims.of(unit)).rate(leastDays));
        return withOwnRate().findAny().isPresent();
    }

    private IntStream withOwnRate() {
        return units.used().filter(unit -> !Double.isNaN(rates[unit]));
    }

    /** Goes through each group by days observed, so that units of every age get the whole range of rates. */
    private void spreadOthers() {
        long[] queue = units.used()
                .filter(unit -> Double.isNaN(rates[unit]))
                .mapToLong(unit ->
                        ((long) units.group(unit) << DAY_BITS | (long) units.daysObserved(unit)) << UNIT_BITS | unit)
                .sorted()
                .toArray();
        double[] fleet = scaled(seen.length > 0 ? seen : new double[] {1});
        double[] pool = fleet;
        int group = -1;
        long survivors = 0;
        for (long entry : queue) {
            int unit = (int) (entry & (1 << UNIT_BITS) - 1);
            if (units.group(unit) != group) {
                group = units.group(unit);
                pool = seenByGroup[group].length > 0 ? scaled(seenByGroup[group]) : fleet;
                survivors = 0;
            }
            double share = claims.of(unit).isEmpty() ? (0.5 + GOLDEN * survivors++) % 1 : 0.5;
            rates[unit] = pool[(int) (share * pool.length)];
        }
    }

    private double[] scaled(double[] pool) {
        if (usagePerYear.isEmpty()) {
            return pool;
        }
        double factor = usagePerYear.getAsDouble() / perYear(pool);
        return Arrays.stream(pool).map(rate -> rate * factor).toArray();
    }

    private static double perYear(double[] pool) {
        return Arrays.stream(pool).average().orElse(Double.NaN) * AgeUnit.YEARS.days();
    }

    double of(int unit) {
        return rates[unit];
    }

    /** The assumption, in words. */
    String assumption() {
        String mean = usagePerYear.isPresent() ? Text.exact(usagePerYear.getAsDouble()) : Text.number(perYear(seen));
        if (seen.length == 0) {
            return "Every unit was assumed to run " + mean + " a year.";
        }
        return ("Usage was read from the meters of %s, each from zero at a steady rate. The other units were assumed to"
                        + " vary as those in their group do (or in the fleet, if it has none), around a mean of %s a"
                        + " year.")
                .formatted(Text.count(seen.length, "unit"), mean);
    }
}
