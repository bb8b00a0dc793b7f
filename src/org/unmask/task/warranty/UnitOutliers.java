package org.unmask.task.warranty;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.message.Text;
import org.unmask.task.warranty.UnitHistories.UnitHistory;

/** Counts first failures and time at risk by month, to find the months that stand out in each group. */
final class UnitOutliers {
    /** With fewer failures, no month of a group can stand out. */
    private static final int FEWEST_FAILURES = 5;

    private static final int MOST_WARNINGS = 5;

    /** The units of one month of production that entered service in one month. */
    private record Batch(int lot, int start) {}

    /** By months since a batch's start: its failures, and the units and days that join or leave it then. */
    private static final class Tally {
        private double[] failures = {};
        private double[] joining = {};
        private double[] days = {};

        void reach(int age) {
            if (age >= days.length) {
                failures = Arrays.copyOf(failures, age + 1);
                joining = Arrays.copyOf(joining, age + 1);
                days = Arrays.copyOf(days, age + 1);
            }
        }
    }

    private final Units units;
    private final UnitSets sets;
    private final int[] lastDayAtRisk;
    private final BitSet failed = new BitSet();
    private final long[] failuresByGroup;

    UnitOutliers(Units units, UnitSets sets) {
        this.units = units;
        this.sets = sets;
        lastDayAtRisk = new int[sets.size()];
        failuresByGroup = new long[units.groupCount()];
    }

    void add(int set, UnitHistory history) {
        boolean fails = !history.visits().isEmpty();
        double days = fails ? history.visits().get(0).days() : history.days();
        lastDayAtRisk[set] = units.inService(sets.row(set)) + (int) days;
        failed.set(set, fails);
        failuresByGroup[sets.group(set)] += fails ? sets.count(set) : 0;
    }

    /** Call this once every set has been added. */
    List<String> warnings() {
        long[] byGroup = sets.all()
                .filter(set -> failuresByGroup[sets.group(set)] >= FEWEST_FAILURES)
                .mapToLong(set -> (long) sets.group(set) << Integer.SIZE | set)
                .sorted()
                .toArray();
        int groups = (int) Arrays.stream(failuresByGroup)
                .filter(count -> count >= FEWEST_FAILURES)
                .count();
        boolean byProduction = units.used().allMatch(row -> units.produced(row) != Units.NO_DAY);
        String lots = byProduction ? "units produced in" : "units that entered service in";
        List<String> warnings = new ArrayList<>();
        Map<Batch, Tally> batches = new HashMap<>();
        for (int i = 0; i < byGroup.length; i++) {
            int set = (int) byGroup[i];
            tally(set, byProduction, batches);
            if (i + 1 == byGroup.length || sets.group((int) byGroup[i + 1]) != sets.group(set)) {
                String group = units.groupName(sets.group(set));
                warnings.addAll(outliers(batches)
                        .warnings(group, lots, month -> date(month).toString(), groups));
                batches.clear();
            }
        }
        warnings.sort(Text.NATURAL_ORDER);
        if (warnings.size() > MOST_WARNINGS) {
            String rest = Text.count(warnings.size() - MOST_WARNINGS + 1, "more group");
            warnings.subList(MOST_WARNINGS - 1, warnings.size()).clear();
            warnings.add("A month stands out in " + rest + ".");
        }
        return warnings;
    }

    private void tally(int set, boolean byProduction, Map<Batch, Tally> batches) {
        int row = sets.row(set);
        var first = LocalDate.ofEpochDay(units.inService(row));
        var last = LocalDate.ofEpochDay(lastDayAtRisk[set]);
        int lot = month(byProduction ? LocalDate.ofEpochDay(units.produced(row)) : first);
        Tally tally = batches.computeIfAbsent(new Batch(lot, month(first)), batch -> new Tally());
        int age = month(last) - month(first);
        double count = sets.count(set);
        tally.reach(age);
        tally.joining[0] += count;
        tally.days[0] -= count * (first.getDayOfMonth() - 1);
        tally.joining[age] -= count;
        tally.days[age] += count * last.getDayOfMonth();
        tally.failures[age] += failed.get(set) ? count : 0;
    }

    private static Outliers outliers(Map<Batch, Tally> batches) {
        var outliers = new Outliers();
        batches.forEach((batch, tally) -> {
            double wholeMonth = 0;
            for (int age = 0; age < tally.days.length; age++) {
                wholeMonth += tally.joining[age];
                double days = wholeMonth * date(batch.start + age).lengthOfMonth() + tally.days[age];
                outliers.add(batch.lot, batch.start, age, tally.failures[age], days);
            }
        });
        return outliers;
    }

    private static int month(LocalDate date) {
        return (int) date.getLong(ChronoField.PROLEPTIC_MONTH);
    }

    private static YearMonth date(int month) {
        return YearMonth.of(0, 1).plusMonths(month);
    }
}
