package org.unmask.task.forecast;

import java.util.List;
import java.util.OptionalDouble;
import org.unmask.kind.forecast.Cohort;

/**
 * One group's units.
 *
 * @param observed whether their ages are the ends of observation in a fitted table, and not stated as today's
 * @param notes what was assumed in reading them
 */
record Fleet(List<Cohort> cohorts, boolean observed, List<String> notes) {
    private static final int LEAST_PILE = 10;
    private static final int PILE_RATIO = 5;

    /** The greatest age, if units pile up there as they do where observation stops at the end of a warranty. */
    OptionalDouble cutOff() {
        double oldest = cohorts.stream().mapToDouble(Cohort::age).max().orElse(0);
        double next = cohorts.stream()
                .mapToDouble(Cohort::age)
                .filter(age -> age < oldest)
                .max()
                .orElse(0);
        return observed && next > 0 && unitsAged(oldest) >= Math.max(LEAST_PILE, PILE_RATIO * unitsAged(next))
                ? OptionalDouble.of(oldest)
                : OptionalDouble.empty();
    }

    long unitsAged(double age) {
        return cohorts.stream()
                .filter(cohort -> cohort.age() == age)
                .mapToLong(Cohort::count)
                .sum();
    }
}
