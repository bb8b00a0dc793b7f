package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.system.ComponentModel;

/** Finds the highest likelihood of the rates, where some may be zero or infinite. */
record RateClimb(RateLikelihood likelihood) {
    static final double REAL_GAIN = 1e-7;

    /** How far apart the other starts put the rates, as a logarithm. */
    private static final double SPREAD = 2;

    /** Less information than this on a log rate means that the search has found no peak. */
    private static final double FLAT = 1e-4;

    /** A component with fewer equivalent failures is on its way to a rate of zero. */
    private static final double NO_FAILURES = 1e-4;

    /** A regression starts no rate below this share of Tan's starting value. */
    private static final double LEAST_START = 0.1;

    /** A fit, and its likelihood by its own type. */
    record Regressed(RateLikelihood likelihood, Fit<ComponentModel> fit) {}

    /** From the end of EM, or of any other climb. */
    Fit<ComponentModel> from(Maximum first) {
        return new Fit<>(likelihood, withInfiniteRatesOnBound(highestMaximum(first)));
    }

    /**
     * The fit with covariates, from the one without. A component that need not have failed at all, or need not have
     * worked, says nothing of their effects, and is fitted without them.
     */
    static Regressed regressed(RateFit pooled, RecordSets records, FixedValues fixed, Execution execution) {
        MixedSystems systems = records.systems();
        double[] tans = systems.startingRates();
        double[] found = pooled.fit().model().parameters();
        boolean[] isRegressed = new boolean[tans.length];
        for (int j = 0; j < tans.length; j++) {
            isRegressed[j] = tans[j] > 0
                    && !pooled.isInfinite(j)
                    && !(pooled.isFixed(j) && found[j] < tans[j] * NO_FAILURES * NO_FAILURES);
        }
        while (true) {
            var likelihood = RateLikelihood.of(records, j -> isRegressed[j], fixed, execution);
            double[] start = new double[tans.length];
            Arrays.setAll(start, j -> isRegressed[j] ? Math.max(found[j], LEAST_START * tans[j]) : found[j]);
            Fit<ComponentModel> fit =
                    new RateClimb(likelihood).from(Maximiser.DEFAULT.maximise(likelihood, likelihood.pointOf(start)));
            Equivalents equivalents = likelihood.equivalents(fit.maximum().point());
            int[] vanished = IntStream.range(0, tans.length)
                    .filter(j -> isRegressed[j] && !pooled.isFixed(j))
                    .filter(j -> IntStream.of(systems.componentsOf(systems.rateOf()[j]))
                                    .mapToDouble(equivalents::failures)
                                    .sum()
                            < NO_FAILURES)
                    .toArray();
            if (vanished.length == 0) {
                return new Regressed(likelihood, fit);
            }
            IntStream.of(vanished).forEach(j -> isRegressed[j] = false);
        }
    }

    /**
     * Redundancy can give the likelihood several peaks, and EM keeps equal rates equal even on a saddle. So Newton's
     * method also starts from unequal rates, once ascending and once descending.
     */
    private Maximum highestMaximum(Maximum first) {
        MixedSystems systems = likelihood.systems();
        Maximum best = first;
        int count = systems.rateCount();
        if (count == 1 || systems.designs().stream().allMatch(SystemDesign::isSeries)) {
            return best;
        }
        for (int side : new int[] {1, -1}) {
            double[] rates = systems.startingRates();
            Arrays.setAll(rates, j -> rates[j] * Math.exp(side * SPREAD * (systems.rateOf()[j] / (count - 1.0) - 0.5)));
            double[] start = likelihood.pointOf(rates);
            Maximum end = Maximiser.DEFAULT.maximise(likelihood, start);
            if (end.value() > best.value() + REAL_GAIN) {
                best = new Maximum(end.point(), end.expansion(), end.converged(), best.iterations() + end.iterations());
            }
        }
        return best;
    }

    /** Where the likelihood rises for ever with a rate, the search stops anywhere. Such a rate is put on its bound. */
    private Maximum withInfiniteRatesOnBound(Maximum found) {
        Maximum best = found;
        for (int i = 0; i < found.point().length; i++) {
            double[] point = best.point().clone();
            double information = -best.expansion().hessian()[i][i] * point[i] * point[i];
            if (likelihood.bounds().lower()[i] > 0 && point[i] > 1 && information < FLAT) {
                point[i] = likelihood.bounds().upper()[i];
                Maximum end = maximiseHolding(i, point[i], point);
                if (end.value() > best.value() - REAL_GAIN) {
                    best = new Maximum(end.point(), end.expansion(), end.converged(), best.iterations());
                }
            }
        }
        return best;
    }

    Maximum maximiseHolding(int coordinate, double value, double[] start) {
        return Maximiser.DEFAULT.maximise(likelihood.within(likelihood.bounds().holding(coordinate, value)), start);
    }
}
