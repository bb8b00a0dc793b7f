package org.unmask.model.srp.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.unmask.data.history.History;
import org.unmask.life.Lifetime;
import org.unmask.model.srp.estimation.PartsInPlace;

/**
 * The parts that a system holds today, averaged over the possibilities.
 *
 * @param counts how many parts of each age are expected to be in place
 * @param chanceOfFailure of any of them, within the time asked for
 */
record ExpectedParts(double[] ages, double[] counts, double chanceOfFailure) {
    /** Where the ages of failures are drawn, no two are alike. Beyond this many, neighbours are pooled. */
    private static final int MOST_DRAWN_AGES = 64;

    /** Receives the expected number of parts of one age. */
    @FunctionalInterface
    interface AgeConsumer {
        void accept(double age, double count);
    }

    static ExpectedParts of(History history, List<PartsInPlace> possibilities, Lifetime life, double time) {
        SortedMap<Double, Double> replacements = new TreeMap<>();
        Map<Double, Double> hazards = new HashMap<>();
        Function<Double, Double> hazardAhead = installed -> {
            double later = life.cumulativeHazard(history.end() - installed + time);
            return later > 1e300 ? 1e300 : later - life.cumulativeHazard(history.end() - installed);
        };
        double originals = 0;
        double chance = 0;
        for (PartsInPlace parts : possibilities) {
            int kept = history.sockets() - parts.installed().length;
            double hazard = kept * hazards.computeIfAbsent(0.0, hazardAhead);
            originals += parts.probability() * kept;
            for (double installed : parts.installed()) {
                hazard += hazards.computeIfAbsent(installed, hazardAhead);
                replacements.merge(installed, parts.probability(), Double::sum);
            }
            chance -= parts.probability() * Math.expm1(-hazard);
        }

        int pooled = 1 + replacements.size() / (history.failures().length + MOST_DRAWN_AGES);
        double[] ages = new double[1 + (replacements.size() + pooled - 1) / pooled];
        double[] counts = new double[ages.length];
        ages[0] = history.end();
        counts[0] = originals;
        int passed = 0;
        for (Map.Entry<Double, Double> part : replacements.entrySet()) {
            int pool = 1 + passed++ / pooled;
            counts[pool] += part.getValue();
            double share = counts[pool] > 0 ? part.getValue() / counts[pool] : 1;
            ages[pool] += share * (history.end() - part.getKey() - ages[pool]);
        }
        return new ExpectedParts(ages, counts, Math.min(1, chance));
    }

    void forEachAge(AgeConsumer consumer) {
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                consumer.accept(ages[i], counts[i]);
            }
        }
    }
}
