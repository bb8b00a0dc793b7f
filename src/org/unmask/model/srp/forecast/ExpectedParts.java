package org.unmask.model.srp.forecast;

import java.util.Arrays;
import java.util.List;
import org.unmask.data.history.History;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.estimation.PartsInPlace;

/**
 * The parts that a system holds today, averaged over the possibilities. Part k was installed at failure k, counted
 * from 1, and part 0 stands for the originals.
 *
 * @param counts how many of each part are expected to be in place
 * @param chanceOfFailure of any of them, within the time asked for
 */
record ExpectedParts(History history, double[] counts, double chanceOfFailure) {
    /** Receives the expected number of parts of one age. */
    @FunctionalInterface
    interface AgeConsumer {
        void accept(double age, double count);
    }

    static ExpectedParts of(History history, List<PartsInPlace> possibilities, Lifetime life, double time) {
        double[] counts = new double[history.failureCount() + 1];
        double[] hazards = new double[counts.length];
        for (int part = 0; part < counts.length; part++) {
            double later = life.cumulativeHazard(age(history, part) + time);
            hazards[part] = later > 1e300 ? 1e300 : later - life.cumulativeHazard(age(history, part));
        }
        double chance = 0;
        for (PartsInPlace parts : possibilities) {
            int originals = history.sockets() - parts.installed().length;
            double hazard = originals * hazards[0];
            counts[0] += parts.probability() * originals;
            for (double installed : parts.installed()) {
                int part = 1 + Arrays.binarySearch(history.failures(), installed);
                hazard += hazards[part];
                counts[part] += parts.probability();
            }
            chance -= parts.probability() * Math.expm1(-hazard);
        }
        return new ExpectedParts(history, counts, Math.min(1, chance));
    }

    private static double age(History history, int part) {
        return history.end() - (part == 0 ? 0 : history.failures()[part - 1]);
    }

    void forEachAge(AgeConsumer consumer) {
        for (int part = 0; part < counts.length; part++) {
            if (counts[part] > 0) {
                consumer.accept(age(history, part), counts[part]);
            }
        }
    }
}
