package org.unmask.task.warranty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/**
 * Each unit's usage per day. A unit with a reading has its own. The others are spread evenly over the rates seen in
 * their group: with one rate for all, no survivor would be as old as the oldest failures, which looks like wear-out.
 */
final class UsageRates {
    /** Multiples of the golden ratio fill the unit interval evenly, in every stretch of the sequence. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** The fewest units that share out the group's rates among themselves, unless the group has no more. */
    private static final int BAND = 500;

    // The group, the days observed and the unit are packed into one long, so that millions sort without boxing.
    private static final int UNIT_BITS = 27;
    private static final int DAY_BITS = 18;

    private final Units units;
    private final Claims claims;
    private final WarrantySettings settings;
    private final double[] rates;
    private final ObservedUsage fleet = new ObservedUsage();

    UsageRates(Units units, Claims claims, WarrantySettings settings) {
        this.units = units;
        this.claims = claims;
        this.settings = settings;
        rates = new double[units.size()];
        if (!takeOwnRates(MeterCurve.SETTLED_DAYS) && settings.usagePerYear().isEmpty() && !takeOwnRates(0)) {
            throw new InputException(
                    "No claim has a meter reading, so the units' usage is unknown.",
                    "Choose %s, or give %s.".formatted(WarrantyRoles.METER.setting(), WarrantySettings.USAGE_PER_YEAR));
        }
        List<ObservedUsage> groups =
                Stream.generate(ObservedUsage::new).limit(units.groups().size()).toList();
        int[] order = byGroupAndDays();
        IntStream.of(order).filter(unit -> !Double.isNaN(rates[unit])).forEach(unit -> {
            double firstClaim = units.daysOld(unit, claims.of(unit).get(0).day());
            fleet.add(rates[unit], firstClaim, units.daysObserved(unit));
            groups.get(units.group(unit)).add(rates[unit], firstClaim, units.daysObserved(unit));
        });
        double[] common = groupRates(fleet);
        spreadInBands(
                order,
                groups.stream()
                        .map(observed -> observed.size() > 0 ? groupRates(observed) : common)
                        .toList());
    }

    private double[] groupRates(ObservedUsage observed) {
        OptionalDouble perDay = settings.usagePerYear().stream()
                .map(usage -> usage / AgeUnit.YEARS.days())
                .findAny();
        return observed.groupRates(perDay, settings.ageUnit() == AgeUnit.METER);
    }

    private boolean takeOwnRates(double leastDays) {
        units.used().forEach(unit -> rates[unit] = new MeterCurve(units, unit, claims.of(unit)).rate(leastDays));
        return units.used().anyMatch(unit -> !Double.isNaN(rates[unit]));
    }

    private int[] byGroupAndDays() {
        return units.used()
                .mapToLong(unit ->
                        ((long) units.group(unit) << DAY_BITS | (long) units.daysObserved(unit)) << UNIT_BITS | unit)
                .sorted()
                .mapToInt(entry -> (int) (entry & (1 << UNIT_BITS) - 1))
                .toArray();
    }

    /** Goes through each group in bands of units that were observed about equally long. */
    private void spreadInBands(int[] order, List<double[]> ratesByGroup) {
        int from = 0;
        for (int to = 1; to <= order.length; to++) {
            int group = units.group(order[from]);
            if (to == order.length
                    || units.group(order[to]) != group
                    || to - from >= BAND && units.daysObserved(order[to]) != units.daysObserved(order[to - 1])) {
                spread(Arrays.copyOfRange(order, from, to), ratesByGroup.get(group));
                from = to;
            }
        }
    }

    /**
     * Takes as many evenly spaced quantiles of the group's rates as the band has units. A unit with its own rate
     * removes the nearest, and the other units share the rest. So the busy units that have failed are not counted again
     * among the survivors.
     */
    private void spread(int[] band, double[] groupRates) {
        double[] quantiles = IntStream.range(0, band.length)
                .mapToDouble(i -> groupRates[(int) ((i + 0.5) / band.length * groupRates.length)])
                .toArray();
        var taken = new BitSet(quantiles.length);
        IntStream.of(band)
                .mapToDouble(unit -> rates[unit])
                .filter(rate -> !Double.isNaN(rate))
                .sorted()
                .forEach(rate -> taken.set(nearestFree(quantiles, taken, rate)));
        double[] free = IntStream.range(0, quantiles.length)
                .filter(i -> !taken.get(i))
                .mapToDouble(i -> quantiles[i])
                .toArray();
        long survivors = 0;
        for (int unit : byDaysAndId(band)) {
            if (Double.isNaN(rates[unit])) {
                double share = claims.of(unit).isEmpty() ? (0.5 + GOLDEN * survivors++) % 1 : 0.5;
                rates[unit] = free[(int) (share * free.length)];
            }
        }
    }

    /** Which unit gets which rate is arbitrary, but must not depend on the order of the rows. */
    private int[] byDaysAndId(int[] band) {
        record Key(int unit, double days, String id) {}
        return IntStream.of(band)
                .mapToObj(unit ->
                        new Key(unit, units.daysObserved(unit), units.ids().id(unit)))
                .sorted(Comparator.comparingDouble(Key::days).thenComparing(Key::id))
                .mapToInt(Key::unit)
                .toArray();
    }

    private static int nearestFree(double[] quantiles, BitSet taken, double rate) {
        int found = Arrays.binarySearch(quantiles, rate);
        int at = found >= 0 ? found : -found - 1;
        int above = taken.nextClearBit(at);
        int below = taken.previousClearBit(at - 1);
        return above == quantiles.length || below >= 0 && rate - quantiles[below] < quantiles[above] - rate
                ? below
                : above;
    }

    double of(int unit) {
        return rates[unit];
    }

    /** The assumption, in words. */
    String assumption() {
        String mean = Text.number(Arrays.stream(groupRates(fleet)).average().orElseThrow() * AgeUnit.YEARS.days());
        if (fleet.size() == 0) {
            return "Every unit was assumed to run " + mean + " a year.";
        }
        return ("Usage was read from the meters of %s, each from zero at a steady rate. It was assumed to vary in each"
                        + " group as it does among those, around a mean of %s a year.")
                .formatted(Text.count(fleet.size(), "unit"), mean);
    }
}
