package org.unmask.kind.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Observed and expected numbers of failures, in stretches that each hold about equally many observed ones. */
public final class CountBins {
    private static final int FEWEST = 4;
    private static final int MOST = 20;

    /** Keeps a stretch in which the model expects nothing from making the deviance infinite. */
    private static final double LEAST_EXPECTED = 1e-3;

    /** One bin, which holds what lies above {@code from} and up to {@code to}; the last has no end. */
    public record Stretch(double from, double to, double observed, double expected) {
        double deviance() {
            double mean = Math.max(expected, LEAST_EXPECTED);
            return 2 * ((observed > 0 ? observed * Math.log(observed / mean) : 0) - observed + mean);
        }
    }

    private final double[] edges;
    private final double[] observed;
    private final double[] expected;

    /**
     * @param counts how many failures have each value
     * @param cutAtValues true for ages of inspection. Otherwise a cut lies midway between two values, which is right
     *     for values that were rounded
     */
    CountBins(NavigableMap<Double, Double> counts, boolean cutAtValues) {
        double total = counts.values().stream().mapToDouble(Double::doubleValue).sum();
        double share = total / Math.max(FEWEST, Math.min(MOST, Math.round(1.5 * Math.pow(total, 0.4))));
        var cuts = DoubleStream.builder().add(0);
        double passed = 0;
        for (var entry : counts.entrySet()) {
            double before = passed;
            passed += entry.getValue();
            Double next = counts.higherKey(entry.getKey());
            if (next != null && Math.floor(passed / share + 1e-9) > Math.floor(before / share + 1e-9)) {
                cuts.add(cutAtValues ? entry.getKey() : (entry.getKey() + next) / 2);
            }
        }
        edges = cuts.add(Double.POSITIVE_INFINITY).build().distinct().toArray();
        observed = new double[edges.length - 1];
        expected = new double[edges.length - 1];
    }

    /** Bins for values that are known exactly, with all of them observed. */
    static CountBins observing(DoubleStream values) {
        NavigableMap<Double, Double> counts = new TreeMap<>();
        values.forEach(value -> counts.merge(value, 1.0, Double::sum));
        var bins = new CountBins(counts, false);
        counts.forEach(bins::observe);
        return bins;
    }

    void observe(double value, double count) {
        observed[binOf(value)] += count;
    }

    void expect(double value, double count) {
        expected[binOf(value)] += count;
    }

    private int binOf(double value) {
        int found = Arrays.binarySearch(edges, value);
        return Math.max(0, found >= 0 ? found - 1 : -found - 2);
    }

    /** For adding what is expected of systems whose cumulative hazard, or mean number of failures, this is. */
    Exposure under(DoubleUnaryOperator cumulative) {
        return new Exposure(cumulative);
    }

    /** The Poisson deviance, which is near a chi-squared variable if the model is right. */
    public double deviance() {
        return stretches().mapToDouble(Stretch::deviance).sum();
    }

    /** The stretch that adds most to the deviance. */
    public Stretch worst() {
        return stretches().max(Comparator.comparingDouble(Stretch::deviance)).orElseThrow();
    }

    public int size() {
        return observed.length;
    }

    private Stream<Stretch> stretches() {
        return IntStream.range(0, size()).mapToObj(i -> new Stretch(edges[i], edges[i + 1], observed[i], expected[i]));
    }

    /** Spreads time at risk over the bins. */
    final class Exposure {
        private final DoubleUnaryOperator cumulative;
        private final double[] atEdges;
        private double lastAge;
        private double atLastAge;

        private Exposure(DoubleUnaryOperator cumulative) {
            this.cumulative = cumulative;
            atEdges = new double[edges.length];
            Arrays.setAll(atEdges, i -> Double.isFinite(edges[i]) ? at(edges[i]) : edges[i]);
        }

        /** Neighbouring records mostly end at the same age. */
        private double at(double age) {
            if (age > 0 && age != lastAge) {
                lastAge = age;
                atLastAge = cumulative.applyAsDouble(age);
            }
            return age > 0 ? atLastAge : 0;
        }

        /** Adds so many systems that were at risk between two ages, and returns the failures expected of them. */
        double atRisk(double from, double to, double count) {
            double low = at(from);
            double high = at(to);
            spread(low, high, count, expected);
            return count * (high - low);
        }

        /**
         * Adds systems that failed at unknown ages between two, as the model divides them, with the risk that they
         * ran there before they failed. Observed less expected is then the score of a factor on each bin's hazard.
         */
        void failedBetween(double from, double to, double count) {
            double low = at(from);
            double high = at(to);
            double risk = high - low;
            if (risk > 0 && Double.isFinite(risk)) {
                spread(low, high, count / risk, observed);
                spread(low, high, count / risk * (1 - risk / Math.expm1(risk)), expected);
            } else {
                observe(to, count);
            }
        }

        private void spread(double low, double high, double weight, double[] into) {
            for (int i = 0; i < into.length && atEdges[i] < high; i++) {
                into[i] += weight * Math.max(0, Math.min(high, atEdges[i + 1]) - Math.max(low, atEdges[i]));
            }
        }
    }
}
