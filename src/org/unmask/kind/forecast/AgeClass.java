package org.unmask.kind.forecast;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.unmask.inference.Model;

/**
 * Units of nearly one age, taken at their mean age, so that the work of a forecast does not grow with the fleet.
 *
 * @param coverLeft the mean time until their cover ends, which is also nearly the same for all; or infinite
 */
public record AgeClass<M extends Model>(
        double age, double count, int delay, UnitConfiguration<M> configuration, double coverLeft) {
    /** Enough for about seven digits of an expected value. */
    public static final int FINE = 4096;

    private static final int COVERED_THROUGHOUT = -1;

    /** @param lastStep the step of time within which the units' cover ends */
    private record Stratum<M extends Model>(int delay, UnitConfiguration<M> configuration, int lastStep) {}

    /** Enough for prediction limits: an error need only be small beside chance, which is less in a larger fleet. */
    public static int coarse(List<? extends Cohort<?>> fleet) {
        double units = fleet.stream().mapToDouble(Cohort::count).sum();
        return (int) Math.max(32, Math.min(1024, Math.sqrt(units)));
    }

    /** About so many classes for each delay and configuration, and a few times as many where cover ends on the way. */
    public static <M extends Model> List<AgeClass<M>> of(List<Cohort<M>> fleet, Horizon horizon, int most) {
        int stepsPerPeriod = (int) Math.ceil(Math.sqrt(most) / horizon.periods());
        ToIntFunction<Cohort<M>> lastStep = cohort -> horizon.endsCover(cohort)
                ? (int) (horizon.exposure(cohort) / horizon.period() * stepsPerPeriod)
                : COVERED_THROUGHOUT;
        int mostPerStep = Math.max(8, 4 * most / (stepsPerPeriod * horizon.periods()));
        Map<Stratum<M>, List<Cohort<M>>> strata = fleet.stream()
                .filter(cohort -> cohort.count() > 0 && horizon.exposure(cohort) > 0)
                .collect(Collectors.groupingBy(
                        cohort -> new Stratum<>(cohort.delay(), cohort.configuration(), lastStep.applyAsInt(cohort))));
        List<AgeClass<M>> classes = new ArrayList<>();
        strata.forEach((stratum, cohorts) -> classes.addAll(
                of(stratum, cohorts, horizon.period(), stratum.lastStep == COVERED_THROUGHOUT ? most : mostPerStep)));
        return classes;
    }

    /** Half the classes are even in age and half in its logarithm, since hazards change fastest in the young. */
    private static <M extends Model> List<AgeClass<M>> of(
            Stratum<M> stratum, List<Cohort<M>> cohorts, double period, int most) {
        DoubleSummaryStatistics ages = cohorts.stream().mapToDouble(Cohort::age).summaryStatistics();
        double range = Math.max(ages.getMax() - ages.getMin(), Double.MIN_NORMAL);
        double unit = Math.max(Math.min(period, range) / 16, range * 1e-12);
        double logRange = Math.log1p(range / unit);
        double[] counts = new double[most + 1];
        double[] totalExcess = new double[most + 1];
        double[] totalCover = new double[most + 1];
        for (Cohort<M> cohort : cohorts) {
            double excess = cohort.age() - ages.getMin();
            int index = (int) (most * (excess / range + Math.log1p(excess / unit) / logRange) / 2);
            counts[index] += cohort.count();
            totalExcess[index] += cohort.count() * excess;
            totalCover[index] += cohort.count() * (cohort.coverEnd() - cohort.age());
        }
        List<AgeClass<M>> classes = new ArrayList<>();
        for (int i = 0; i <= most; i++) {
            if (counts[i] > 0) {
                double age = ages.getMin() + totalExcess[i] / counts[i];
                double left =
                        stratum.lastStep == COVERED_THROUGHOUT ? Double.POSITIVE_INFINITY : totalCover[i] / counts[i];
                classes.add(new AgeClass<>(age, counts[i], stratum.delay, stratum.configuration, left));
            }
        }
        return classes;
    }

    /** The age at which the class stands once so many periods have passed. */
    public double ageAfter(int elapsed, Horizon horizon) {
        return age + Math.min(horizon.exposure(age, delay, elapsed), coverLeft);
    }
}
