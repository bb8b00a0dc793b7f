package org.unmask.kind.select;

import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.numerics.WeightedSampler;

/**
 * How the systems of a life table were observed. A record shows only half of that: a survivor shows its end, and a
 * failure shows how it was noticed. The other half is drawn from the other records.
 */
final class InferredSchedules {
    private final LifeData data;
    private final boolean isInspectedOnce;
    private final WeightedSampler failures;

    /** The rows by how long they were observed, and each row's place in that order. */
    private final int[] order;

    private final int[] place;
    private final WeightedSampler ends;

    InferredSchedules(LifeData data) {
        this.data = data;
        isInspectedOnce = rows().noneMatch(
                        row -> data.status(row) == LifeStatus.FAILED_BEFORE && data.lastOk(row) > data.entry(row));
        failures =
                new WeightedSampler(rows().mapToDouble(row -> data.status(row).isFailure() ? data.count(row) : 0)
                        .toArray());
        order = rows().boxed()
                .sorted(Comparator.comparingDouble(this::duration).thenComparing(this::showsEnd))
                .mapToInt(Integer::intValue)
                .toArray();
        place = new int[order.length];
        rows().forEach(i -> place[order[i]] = i);
        ends = new WeightedSampler(endProbabilities());
    }

    private IntStream rows() {
        return IntStream.range(0, data.size());
    }

    private double duration(int row) {
        return data.time(row) - data.entry(row);
    }

    /** Whether observation would have ended at the row's time whatever had happened. */
    boolean showsEnd(int row) {
        return data.status(row) == LifeStatus.SURVIVED
                || data.status(row) == LifeStatus.FAILED_BEFORE && isInspectedOnce;
    }

    /** The Kaplan-Meier estimate with the roles of failure and end reversed; what remains goes to the longest. */
    private double[] endProbabilities() {
        double[] probabilities = new double[order.length];
        double watched = data.systems();
        double remaining = 1;
        for (int i = 0; i < order.length; i++) {
            probabilities[i] = showsEnd(order[i]) ? remaining * data.count(order[i]) / watched : 0;
            remaining -= probabilities[i];
            watched -= data.count(order[i]);
        }
        probabilities[order.length - 1] += remaining < 1 ? Math.max(0, remaining) : 0;
        return probabilities;
    }

    /** When the observation of one of the row's systems ends; never, if all systems were run until they failed. */
    double end(int row, RandomGenerator random) {
        if (showsEnd(row)) {
            return data.time(row);
        }
        return ends.isEmpty()
                ? Double.POSITIVE_INFINITY
                : data.entry(row) + duration(order[ends.drawFrom(place[row], random)]);
    }

    /** How one of the row's systems is watched up to the given end. */
    ObservationSchedule schedule(int row, double end, RandomGenerator random) {
        int like = data.status(row).isFailure() || failures.isEmpty() ? row : failures.draw(random);
        boolean atEnd = data.status(like) == LifeStatus.FAILED_BEFORE && isInspectedOnce;
        return new ObservationSchedule(
                data.entry(row), end, atEnd ? ObservationSchedule.AT_END : data.time(like) - data.lastOk(like));
    }
}
