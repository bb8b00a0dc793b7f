package org.unmask.kind.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.kind.select.BinEdges;
import org.unmask.kind.select.CountBins;

/** Counts failures by the time since the same system's last one, within a window of observation. */
final class FailureGaps {
    private static final int FEWEST_GAPS = 15;
    private static final int MOST_BINS = 5;

    /** Ages are too coarse if some are tied, and the shortest other gap is this share of them all. */
    private static final double COARSE = 0.2;

    /** The time after one failure, up to the next or to the end of the window. */
    @FunctionalInterface
    private interface Wait {
        void accept(double from, double to, boolean endsInFailure);
    }

    private FailureGaps() {}

    /** Bins with all gaps observed; empty if the data cannot show them. */
    static Optional<CountBins> observed(List<History> systems) {
        if (systems.stream().anyMatch(system -> !system.periods().isEmpty())) {
            return Optional.empty();
        }
        var found = DoubleStream.builder();
        for (History system : systems) {
            forEachWait(system, (from, to, endsInFailure) -> {
                if (endsInFailure) {
                    // Fewer digits make the gaps between rounded ages equal.
                    found.add((float) (to - from));
                }
            });
        }
        double[] gaps = found.build().sorted().toArray();
        if (gaps.length < FEWEST_GAPS || isCoarse(gaps)) {
            return Optional.empty();
        }
        var tally = new BinEdges.Tally();
        int stride = BinEdges.Tally.stride(gaps.length);
        for (int i = 0; i < gaps.length; i += stride) {
            tally.add(gaps[i], stride);
        }
        var bins = new CountBins(tally.edges(MOST_BINS, false));
        Arrays.stream(gaps).forEach(gap -> bins.observe(gap, 1));
        return Optional.of(bins);
    }

    private static boolean isCoarse(double[] ascending) {
        double[] positive = Arrays.stream(ascending).filter(gap -> gap > 0).toArray();
        long shortest =
                Arrays.stream(positive).takeWhile(gap -> gap == positive[0]).count();
        return positive.length < ascending.length && shortest >= COARSE * positive.length;
    }

    /** Adds what a multiple of the system's cumulative intensity expects after each of its failures. */
    static void expect(History system, DoubleUnaryOperator cumulative, double factor, CountBins bins) {
        forEachWait(system, (from, to, endsInFailure) -> {
            DoubleUnaryOperator sinceFailure = gap -> cumulative.applyAsDouble(Math.min(to, from + gap));
            bins.expect(0, to - from, sinceFailure, factor);
        });
    }

    private static void forEachWait(History system, Wait wait) {
        double[] ages = system.failures();
        int k = 0;
        for (AgeSpan window : system.windows()) {
            for (; k < ages.length && ages[k] <= window.to(); k++) {
                boolean endsInFailure = k + 1 < ages.length && ages[k + 1] <= window.to();
                wait.accept(ages[k], endsInFailure ? ages[k + 1] : window.to(), endsInFailure);
            }
        }
    }
}
