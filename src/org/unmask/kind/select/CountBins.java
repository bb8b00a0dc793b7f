package org.unmask.kind.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.message.Text;

/** Observed and expected numbers of failures, in stretches that each hold about equally many observed ones. */
public final class CountBins {
    /** Keeps a stretch in which the model expects nothing from making the deviance infinite. */
    private static final double LEAST_EXPECTED = 1e-3;

    /**
     * What lies above {@code from} and up to {@code to}; the last stretch has no end.
     *
     * @param leeway by how much the observed number may be off only because the values were rounded
     */
    public record Stretch(double from, double to, double observed, double expected, double leeway) {
        public double deviance() {
            return devianceFrom(expected);
        }

        /** The deviance that rounding cannot explain. */
        public double devianceBeyondLeeway() {
            return devianceFrom(expectedWithLeeway());
        }

        /** As near to the observed number as rounding allows. */
        public double expectedWithLeeway() {
            return expected + Math.max(-leeway, Math.min(leeway, observed - expected));
        }

        private double devianceFrom(double count) {
            double mean = Math.max(count, LEAST_EXPECTED);
            return 2 * ((observed > 0 ? observed * Math.log(observed / mean) : 0) - observed + mean);
        }

        /** "up to 5", "from 5 to 8" or "above 8". */
        public String range() {
            String later = Double.isFinite(to)
                    ? "from " + Text.number(from) + " to " + Text.number(to)
                    : "above " + Text.number(from);
            return from == 0 ? "up to " + Text.number(to) : later;
        }
    }

    private final BinEdges cuts;
    private final double[] edges;
    private final double[] observed;
    private final double[] expected;

    public CountBins(BinEdges cuts) {
        this.cuts = cuts;
        edges = cuts.values();
        observed = new double[edges.length - 1];
        expected = new double[edges.length - 1];
    }

    /** Bins for values that are known exactly, with all of them observed. */
    static CountBins observing(DoubleStream values) {
        double[] all = values.toArray();
        var tally = new BinEdges.Tally();
        Arrays.stream(all).forEach(value -> tally.add(value, 1));
        var bins = new CountBins(tally.edges());
        Arrays.stream(all).forEach(value -> bins.observe(value, 1));
        return bins;
    }

    public void observe(double value, double count) {
        observed[binOf(value)] += count;
    }

    public void expect(double value, double count) {
        expected[binOf(value)] += count;
    }

    /** Adds failures at unknown values between two, divided as the cumulative function rises. */
    public void observe(double from, double to, DoubleUnaryOperator cumulative, double count) {
        double rise = -cumulative.applyAsDouble(from) + cumulative.applyAsDouble(to);
        addRise(from, to, cumulative, count / rise, observed);
    }

    /** Adds a multiple of the rise of a cumulative function, which is asked for ascending values only. */
    public void expect(double from, double to, DoubleUnaryOperator cumulative, double factor) {
        addRise(from, to, cumulative, factor, expected);
    }

    private void addRise(double from, double to, DoubleUnaryOperator cumulative, double factor, double[] into) {
        double low = cumulative.applyAsDouble(from);
        for (int bin = binOf(from); edges[bin] < to; bin++) {
            double high = cumulative.applyAsDouble(Math.min(to, edges[bin + 1]));
            into[bin] += factor * (high - low);
            low = high;
        }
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
        return stretches().stream().mapToDouble(Stretch::deviance).sum();
    }

    /** The stretch that adds most to the deviance. */
    public Stretch worst() {
        return stretches().stream()
                .max(Comparator.comparingDouble(Stretch::deviance))
                .orElseThrow();
    }

    public int size() {
        return observed.length;
    }

    /** One for each bin. */
    public List<Stretch> stretches() {
        return IntStream.range(0, size()).mapToObj(i -> stretch(i, i + 1)).toList();
    }

    /** The bins numbered {@code first} to {@code end - 1}, as one. */
    public Stretch stretch(int first, int end) {
        return new Stretch(
                cuts.shown(first),
                cuts.shown(end),
                Arrays.stream(observed, first, end).sum(),
                Arrays.stream(expected, first, end).sum(),
                cuts.leeway(first, end));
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
