package org.unmask.kind.select;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Where {@link CountBins} are cut. The first edge is 0, and the last is infinite. */
public final class BinEdges {
    private static final int FEWEST_BINS = 4;
    private static final int MOST_BINS = 20;

    /** For each edge, how many failures share their value with another, on average over the values on either side. */
    private final NavigableMap<Double, Double> ties;

    private final double[] values;
    private final DoubleUnaryOperator shownAs;

    private BinEdges(NavigableMap<Double, Double> ties, DoubleUnaryOperator shownAs) {
        this.ties = ties;
        this.values = ties.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        this.shownAs = shownAs;
    }

    /** The same edges, which a reader knows by other values, such as the ages at which they are reached. */
    BinEdges shownAs(DoubleUnaryOperator others) {
        return new BinEdges(ties, others);
    }

    double[] values() {
        return Arrays.copyOf(values, values.length);
    }

    double shown(int edge) {
        return edge == 0 || edge == values.length - 1 ? values[edge] : shownAs.applyAsDouble(values[edge]);
    }

    /**
     * Values that were rounded up or down move half of the ties across both edges, in one direction. Observation may
     * end at the last finite edge, and then none cross it.
     */
    double leeway(int first, int end) {
        double atFirst = ties.get(values[first]);
        double net = Math.abs(atFirst - ties.get(values[end]));
        return (end == values.length - 2 ? Math.max(net, atFirst) : net) / 2;
    }

    /** Counts the failures at each value. For a large table, an even sample of them serves. */
    public static final class Tally {
        /** So many failures place the edges well enough. */
        public static final int ENOUGH = 20_000;

        private final NavigableMap<Double, Double> counts = new TreeMap<>();
        private double total;
        private double inspected;

        /** Of so many failures, one in this many is to be added. */
        public static int stride(long failures) {
            return (int) (1 + failures / ENOUGH);
        }

        public void add(double value, double count) {
            counts.merge(value, count, Double::sum);
            total += count;
        }

        /** Adds failures that were found at this value, but happened before. */
        public void addFound(double value, double count) {
            add(value, count);
            inspected += count;
        }

        public BinEdges edges() {
            return edges(MOST_BINS, false);
        }

        /** With a bin before the first failure and one after the last, where a model may expect some in vain. */
        public BinEdges edgesWithTails() {
            return edges(MOST_BINS, true);
        }

        /**
         * Where most failures were found at inspections, the edges are values. Otherwise an edge lies midway between
         * two values, which is right for values that were rounded.
         */
        public BinEdges edges(int mostBins, boolean withTails) {
            double share = total / Math.max(FEWEST_BINS, Math.min(mostBins, Math.round(1.5 * Math.pow(total, 0.4))));
            boolean atValues = inspected > total / 2;
            NavigableMap<Double, Double> ties = new TreeMap<>();
            double passed = 0;
            for (var entry : counts.entrySet()) {
                double before = passed;
                passed += entry.getValue();
                var next = counts.higherEntry(entry.getKey());
                if (next == null && withTails) {
                    ties.put(entry.getKey(), atValues ? 0 : entry.getValue() - 1);
                } else if (next != null && Math.floor(passed / share + 1e-9) > Math.floor(before / share + 1e-9)) {
                    ties.put(
                            atValues ? entry.getKey() : (entry.getKey() + next.getKey()) / 2,
                            atValues ? 0 : (entry.getValue() + next.getValue()) / 2 - 1);
                }
            }
            if (withTails && inspected == 0 && counts.size() > 1) {
                double first = counts.firstKey();
                ties.put(Math.max(0, first - (counts.higherKey(first) - first) / 2), counts.get(first) - 1);
            }
            ties.put(0.0, 0.0);
            ties.put(Double.POSITIVE_INFINITY, 0.0);
            return new BinEdges(ties, DoubleUnaryOperator.identity());
        }
    }
}
