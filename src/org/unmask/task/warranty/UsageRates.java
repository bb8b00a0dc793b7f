package org.unmask.task.warranty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Settings;

/**
 * Each unit's usage per day. A unit with a reading has its own. The others are spread evenly over the rates seen in
 * their group: with one rate for all, no survivor would be as old as the oldest failures, which looks like wear-out.
 */
final class UsageRates {
    /** Multiples of the golden ratio fill the unit interval evenly, in every stretch of the sequence. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** The fewest units that share out the group's rates among themselves, unless the group has no more. */
    private static final int BAND = 500;

    // The group, the days observed and the set are packed into one long, so that millions sort without boxing.
    private static final int SET_BITS = 27;
    private static final int DAY_BITS = 18;

    private final Units units;
    private final UnitSets sets;
    private final OptionalDouble meanRate;
    private final boolean wearsByMeter;
    private final double[] rates;
    private final double[] fleetRates;
    private final ObservedUsage fleet = new ObservedUsage();

    UsageRates(Units units, UnitSets sets, Settings settings) {
        this.units = units;
        this.sets = sets;
        meanRate = settings.get(WarrantySettings.USAGE_PER_YEAR).stream()
                .map(usage -> usage / AgeUnit.YEARS.days)
                .findAny();
        wearsByMeter = settings.get(WarrantySettings.AGE_UNIT) == AgeUnit.METER;
        rates = new double[sets.size()];
        if (!takeOwnRates(MeterCurve.SETTLED_DAYS) && meanRate.isEmpty() && !takeOwnRates(0)) {
            throw new InputException(
                    "No claim has a meter reading, so the units' usage is unknown.",
                    "Choose %s, or give %s.".formatted(WarrantyRoles.METER.setting(), WarrantySettings.USAGE_PER_YEAR));
        }
        List<ObservedUsage> groups =
                Stream.generate(ObservedUsage::new).limit(units.groups.size()).toList();
        int[] order = byGroupAndDays();
        IntStream.of(order).filter(set -> !Double.isNaN(rates[set])).forEach(set -> {
            double firstClaim =
                    units.daysOld(sets.row(set), sets.claims(set).get(0).day());
            fleet.add(rates[set], firstClaim, sets.daysObserved(set));
            groups.get(sets.group(set)).add(rates[set], firstClaim, sets.daysObserved(set));
        });
        fleetRates = fleet.groupRates();
        Stream<double[]> ratesByGroup = groups.stream().map(group -> group.size > 0 ? group.groupRates() : fleetRates);
        spreadInBands(order, ratesByGroup.toList());
    }

    private boolean takeOwnRates(double leastDays) {
        sets.all().forEach(set -> rates[set] = sets.meter(set).rate(leastDays));
        return sets.all().anyMatch(set -> !Double.isNaN(rates[set]));
    }

    private int[] byGroupAndDays() {
        return sets.all()
                .mapToLong(
                        set -> ((long) sets.group(set) << DAY_BITS | (long) sets.daysObserved(set)) << SET_BITS | set)
                .sorted()
                .mapToInt(entry -> (int) (entry & (1 << SET_BITS) - 1))
                .toArray();
    }

    /** Goes through each group in bands of units that were observed about equally long. */
    private void spreadInBands(int[] order, List<double[]> ratesByGroup) {
        int from = 0;
        for (int to = 1; to <= order.length; to++) {
            int group = sets.group(order[from]);
            if (to == order.length
                    || sets.group(order[to]) != group
                    || to - from >= BAND && sets.daysObserved(order[to]) != sets.daysObserved(order[to - 1])) {
                spread(Arrays.copyOfRange(order, from, to), ratesByGroup.get(group));
                from = to;
            }
        }
    }

    /**
     * Takes as many evenly spaced quantiles of the group's rates as the band has sets. A unit with its own rate
     * removes the nearest, and the other units share the rest. So the busy units that have failed are not counted again
     * among the survivors.
     */
    private void spread(int[] band, double[] groupRates) {
        double[] quantiles = new double[band.length];
        Arrays.setAll(quantiles, i -> groupRates[(int) ((i + 0.5) / band.length * groupRates.length)]);
        double unitsPerQuantile =
                IntStream.of(band).mapToDouble(sets::count).average().orElseThrow();
        List<Integer> byOwnRate = IntStream.of(band)
                .filter(set -> !Double.isNaN(rates[set]))
                .boxed()
                .sorted(Comparator.comparingDouble(set -> rates[set]))
                .toList();
        var taken = new BitSet(quantiles.length);
        double accounted = 0;
        int removed = 0;
        for (int set : byOwnRate) {
            accounted += sets.count(set);
            while (removed < Math.min(band.length - 1, Math.round(accounted / unitsPerQuantile))) {
                taken.set(nearestFree(quantiles, taken, rates[set]));
                removed++;
            }
        }
        double[] free = IntStream.range(0, quantiles.length)
                .filter(i -> !taken.get(i))
                .mapToDouble(i -> quantiles[i])
                .toArray();
        long survivors = 0;
        for (int set : byDaysAndId(band)) {
            if (Double.isNaN(rates[set])) {
                double share = sets.claims(set).isEmpty() ? (0.5 + GOLDEN * survivors++) % 1 : 0.5;
                rates[set] = free[(int) (share * free.length)];
            }
        }
    }

    /** Which unit gets which rate is arbitrary, but must not depend on the order of the rows. */
    private int[] byDaysAndId(int[] band) {
        record Key(int set, double days, String id) {}
        return IntStream.of(band)
                .mapToObj(set -> new Key(set, sets.daysObserved(set), units.ids.id(sets.row(set))))
                .sorted(Comparator.comparingDouble(Key::days).thenComparing(Key::id))
                .mapToInt(Key::set)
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

    double of(int set) {
        return rates[set];
    }

    String assumption() {
        String mean = Text.number(Arrays.stream(fleetRates).average().orElseThrow() * AgeUnit.YEARS.days);
        if (fleet.size == 0) {
            return "Every unit was assumed to run " + mean + " a year.";
        }
        return "Usage was read from the meters of " + Text.count(fleet.size, "unit")
                + ", each from zero at a steady rate."
                + " It was assumed to vary in each group as it does among those, around a mean of " + mean + " a year.";
    }

    /** The daily rates of use that the claims of a group show, and the rates of the whole group that they imply. */
    private final class ObservedUsage {
        /** With fewer units, their spread is too uncertain to correct by. */
        private static final int FEWEST_TO_CORRECT = 30;

        /** The distance between a normal distribution's quartiles, in standard deviations. */
        private static final double QUARTILE_SPAN = 1.349;

        private static final double STEEPEST_WEAR = 5;

        private final DoubleStream.Builder gathered = DoubleStream.builder();

        private int size;

        /** The sum of log(days observed / age at first claim), in whole millionths so that row order plays no part. */
        private long logTimeRatios;

        /** Adds a unit by its rate, its age in days at its first claim, and the days that it was observed. */
        void add(double rate, double firstClaim, double observed) {
            gathered.add(rate);
            logTimeRatios += Math.round(1e6 * Math.log(observed / firstClaim));
            size++;
        }

        /** The group's rates, ascending: scaled to a given mean, or corrected for wear by the meter. Call once. */
        double[] groupRates() {
            double[] sorted =
                    size == 0 ? new double[] {1} : gathered.build().sorted().toArray();
            double correction = wearsByMeter && size >= FEWEST_TO_CORRECT ? selectionCorrection(sorted) : 1;
            double factor = meanRate.isPresent()
                    ? meanRate.getAsDouble() / Arrays.stream(sorted).average().orElseThrow()
                    : correction;
            return Arrays.stream(sorted).map(rate -> rate * factor).toArray();
        }

        /**
         * Busy units claim more often. If the chance of a claim grows as usage^b, and rates are lognormal with spread
         * s, the rates seen are too high by the factor exp(b s^2). The first claim's share of the time observed then
         * has the distribution u^b whatever the rate, which gives b.
         */
        private double selectionCorrection(double[] sorted) {
            double wear = Math.min(STEEPEST_WEAR, 1e6 * size / logTimeRatios);
            double spread = Math.log(sorted[3 * size / 4] / sorted[size / 4]) / QUARTILE_SPAN;
            return Math.exp(-wear * spread * spread);
        }
    }
}
