package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.special.Gamma;
import org.unmask.message.Text;

/**
 * Finds the periods, of production or of the calendar, whose failures are far above those of the other periods at the
 * same ages.
 */
final class Outliers {
    /** The chance that sound data get a warning, over all periods and groups. */
    private static final double FALSE_ALARMS = 0.005;

    private static final double LEAST_RATIO = 2;
    private static final int MOST_NAMED = 6;

    /** A period that had so many failures, where the other periods' rates would give it the expected number. */
    private record Outlier(int period, double failures, double expected) {}

    /** Failures and time at risk, by age. */
    private static final class Counts {
        private double[] failures = {};
        private double[] exposure = {};

        void add(int age, double moreFailures, double moreExposure) {
            if (age >= failures.length) {
                failures = Arrays.copyOf(failures, age + 8);
                exposure = Arrays.copyOf(exposure, age + 8);
            }
            failures[age] += moreFailures;
            exposure[age] += moreExposure;
        }
    }

    private final SortedMap<Integer, Counts> byLot = new TreeMap<>();
    private final SortedMap<Integer, Counts> byCalendar = new TreeMap<>();
    private final Counts all = new Counts();

    /**
     * Adds what some units of one group did in one period.
     *
     * @param lot the period of their production or shipment
     * @param start the period in which they entered service
     * @param age the periods since then
     */
    void add(int lot, int start, int age, double failures, double exposure) {
        byLot.computeIfAbsent(lot, key -> new Counts()).add(age, failures, exposure);
        byCalendar.computeIfAbsent(start + age, key -> new Counts()).add(age, failures, exposure);
        all.add(age, failures, exposure);
    }

    /**
     * At most one warning. A bad lot raises the periods in which it fails, so those are tested only if no lot is bad.
     *
     * @param lots what the lots are, as in "units produced in"
     * @param groups how many groups are tested in all
     */
    List<String> warnings(String group, String lots, IntFunction<String> label, int groups) {
        String where = group.isEmpty() ? "" : "In group " + Text.quoted(group) + ", ";
        List<Outlier> badLots = find(byLot, groups);
        if (!badLots.isEmpty()) {
            return List.of(sentence(where + "the " + lots + " " + describe(badLots, label)
                    + " fail far more often than the others of their age. A fit takes all units to be alike, so it"
                    + " will forecast too few failures for these and too many for the rest."));
        }
        List<Outlier> badPeriods = find(byCalendar, groups);
        return badPeriods.isEmpty()
                ? List.of()
                : List.of(sentence(where + "the claims dated in " + describe(badPeriods, label)
                        + " are far above what the units' ages explain. Look for a recall, a season or a batch of"
                        + " claims with one date, since a fit takes them for ordinary failures."));
    }

    private static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String describe(List<Outlier> outliers, IntFunction<String> label) {
        List<String> named = new ArrayList<>(outliers.stream()
                .limit(MOST_NAMED)
                .map(each -> "%s (%s where %s were to be expected)"
                        .formatted(
                                label.apply(each.period),
                                Text.count((long) each.failures, "failure"),
                                Text.number(Math.rint(10 * each.expected) / 10)))
                .toList());
        if (outliers.size() > MOST_NAMED) {
            named.add(Text.count(outliers.size() - MOST_NAMED, "later period"));
        }
        return Text.list(named);
    }

    /**
     * Given the failures at each age, a period's share of them follows its share of the time at risk. The Poisson tail
     * overstates the chance of that sum of binomials, and the ratio is Mantel and Haenszel's.
     */
    private List<Outlier> find(Map<Integer, Counts> periods, int groups) {
        double level = FALSE_ALARMS / periods.size() / groups;
        List<Outlier> outliers = new ArrayList<>();
        periods.forEach((period, own) -> {
            double failures = 0;
            double ifAlike = 0;
            double above = 0;
            double below = 0;
            for (int age = 0; age < Math.min(own.exposure.length, all.exposure.length); age++) {
                double share = own.exposure[age] / all.exposure[age];
                if (share > 0 && share < 1) {
                    failures += own.failures[age];
                    ifAlike += share * all.failures[age];
                    above += own.failures[age] * (1 - share);
                    below += (all.failures[age] - own.failures[age]) * share;
                }
            }
            if (above > LEAST_RATIO * below && Gamma.regularizedGammaP(failures, ifAlike) < level) {
                outliers.add(new Outlier(period, failures, failures * below / above));
            }
        });
        return outliers;
    }
}
