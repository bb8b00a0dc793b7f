package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.unmask.inference.Model;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.Horizon;
import org.unmask.message.Text;

/**
 * The part of the fleet that belongs to one group.
 *
 * @param observed whether their ages are the ends of observation in a fitted table, rather than given as today's
 * @param notes what was assumed in reading them
 * @param warnings of rows that could not be read
 */
public record GroupFleet<M extends Model>(
        List<Cohort<M>> cohorts, boolean observed, List<String> notes, List<String> warnings) {
    private static final int LEAST_UNITS_AT_END = 10;
    private static final int LEAST_RATIO_TO_NEXT_AGE = 5;

    private static final int SHARES_OF_SHIPMENT = 20;

    /** Without the units whose cover has ended, since their ages are not today's. */
    public GroupFleet<M> inCover() {
        long ended = cohorts.stream()
                .filter(cohort -> !cohort.isCovered())
                .mapToLong(Cohort::count)
                .sum();
        String note = "Left out because their cover has ended: " + Text.count(ended, "unit") + ".";
        return ended == 0
                ? this
                : new GroupFleet<>(
                        cohorts.stream().filter(Cohort::isCovered).toList(),
                        observed,
                        Stream.concat(notes.stream(), Stream.of(note)).toList(),
                        warnings);
    }

    /** The greatest age, if units pile up there as they do where observation stops at the end of a warranty. */
    OptionalDouble censoringAge() {
        double oldest = ages().max().orElse(0);
        double next = ages().filter(age -> age < oldest).max().orElse(0);
        long pile = Math.max(LEAST_UNITS_AT_END, LEAST_RATIO_TO_NEXT_AGE * unitsAged(next));
        return observed && next > 0 && unitsAged(oldest) >= pile ? OptionalDouble.of(oldest) : OptionalDouble.empty();
    }

    /** A future shipment, split into shares whose cover ends at ages that are spread like those of today's units. */
    List<Cohort<M>> coveredAlike(Cohort<M> shipment, Horizon horizon) {
        double reach = horizon.exposure(shipment);
        SortedMap<Double, Long> unitsByEnd = new TreeMap<>();
        cohorts.forEach(cohort -> unitsByEnd.merge(Math.min(cohort.coverEnd(), reach), cohort.count(), Long::sum));
        if (unitsByEnd.headMap(reach).isEmpty()) {
            return List.of(shipment);
        }
        double all = unitsByEnd.values().stream().mapToDouble(Long::doubleValue).sum();
        List<Cohort<M>> shares = new ArrayList<>();
        double passed = 0;
        long placed = 0;
        double unitsInShare = 0;
        double sumOfEnds = 0;
        for (Map.Entry<Double, Long> entry : unitsByEnd.headMap(reach).entrySet()) {
            passed += entry.getValue();
            unitsInShare += entry.getValue();
            sumOfEnds += entry.getKey() * entry.getValue();
            long due = Math.round(passed / all * shipment.count()) - placed;
            boolean last = entry.getKey().equals(unitsByEnd.headMap(reach).lastKey());
            if (due > 0 && (last || unitsInShare >= all / SHARES_OF_SHIPMENT)) {
                shares.add(shipment.withCount(due).coveredUntil(sumOfEnds / unitsInShare));
                placed += due;
                unitsInShare = 0;
                sumOfEnds = 0;
            }
        }
        if (placed < shipment.count()) {
            shares.add(shipment.withCount(shipment.count() - placed));
        }
        return shares;
    }

    private DoubleStream ages() {
        return cohorts.stream().filter(Cohort::isCovered).mapToDouble(Cohort::age);
    }

    long unitsAged(double age) {
        Stream<Cohort<M>> aged = cohorts.stream().filter(cohort -> cohort.isCovered() && cohort.age() == age);
        return aged.mapToLong(Cohort::count).sum();
    }
}
