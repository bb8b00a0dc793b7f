package org.unmask.task.forecast;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.unmask.inference.Model;
import org.unmask.kind.forecast.Cohort;

/**
 * The part of the fleet that belongs to one group.
 *
 * @param observed whether their ages are the ends of observation in a fitted table, rather than given as today's
 * @param notes what was assumed in reading them
 */
record GroupFleet<M extends Model>(List<Cohort<M>> cohorts, boolean observed, List<String> notes) {
    private static final int LEAST_UNITS_AT_END = 10;
    private static final int LEAST_RATIO_TO_NEXT_AGE = 5;

    /** The greatest age, if units pile up there as they do where observation stops at the end of a warranty. */
    OptionalDouble censoringAge() {
        double oldest = ages().max().orElse(0);
        double next = ages().filter(age -> age < oldest).max().orElse(0);
        long pile = Math.max(LEAST_UNITS_AT_END, LEAST_RATIO_TO_NEXT_AGE * unitsAged(next));
        return observed && next > 0 && unitsAged(oldest) >= pile ? OptionalDouble.of(oldest) : OptionalDouble.empty();
    }

    private DoubleStream ages() {
        return cohorts.stream().mapToDouble(Cohort::age);
    }

    long unitsAged(double age) {
        Stream<Cohort<M>> aged = cohorts.stream().filter(cohort -> cohort.age() == age);
        return aged.mapToLong(Cohort::count).sum();
    }
}
