package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.BathtubLikelihood.EARLY;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.RANDOM;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.VARIANCE;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.WEAR_OUT;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Vectors;

/** The profile log-likelihood over the change points, which lie in their ranges with gamma0 &le; gamma1. */
record ChangePointProfile(
        PooledFleet fleet, AgeRange gamma0, AgeRange gamma1, IntensityAssumptions assumptions, Execution execution) {
    /** A start that favours no phase. */
    static final double[] NEUTRAL = {0.6, 0.2, 0.5, 0.2, 2};

    private static final Maximiser ROUGH = new Maximiser(2e-5, 50);

    AgeRange range(ChangePoint which) {
        return which == GAMMA0 ? gamma0 : gamma1;
    }

    ChangePointProfile within(Execution other) {
        return new ChangePointProfile(fleet, gamma0, gamma1, assumptions, other);
    }

    ChangePointProfile of(PooledFleet other) {
        return new ChangePointProfile(other, gamma0, gamma1, assumptions, execution);
    }

    ChangePointProfile noSteeperThan(double beta2) {
        return new ChangePointProfile(fleet, gamma0, gamma1, assumptions.noSteeperThan(beta2), execution);
    }

    BathtubLikelihood likelihood(double earlyEnd, double wearOutStart) {
        return new BathtubLikelihood(
                fleet, new EarlyPhase(fleet, earlyEnd), new WearOutPhase(fleet, wearOutStart), assumptions);
    }

    /** The best fit from any of the starts. */
    ProfilePoint fit(double earlyEnd, double wearOutStart, List<double[]> starts) {
        execution.checkCancelled();
        BathtubLikelihood likelihood = likelihood(earlyEnd, wearOutStart);
        Maximum best = null;
        for (double[] start : starts) {
            Maximum end = ROUGH.maximise(likelihood, withPositiveShares(start));
            best = best == null || end.value() > best.value() ? end : best;
        }
        return ProfilePoint.of(earlyEnd, wearOutStart, new Fit<>(likelihood, best));
    }

    /** The fit with one change point at an age, and the other moved only as far as gamma0 &le; gamma1 demands. */
    ProfilePoint fit(ChangePoint which, double age, double other, List<double[]> starts) {
        return which == GAMMA0 ? fit(age, Math.max(age, other), starts) : fit(Math.min(age, other), age, starts);
    }

    /** The start with every share positive. At a share of 0 a shape has no slope, or a failure has no likelihood. */
    double[] withPositiveShares(double[] start) {
        double[] point = Arrays.copyOf(start, assumptions.frailty() ? VARIANCE + 1 : VARIANCE);
        for (int share : new int[] {RANDOM, EARLY, WEAR_OUT}) {
            point[share] = point[share] > 0 ? point[share] : 0.5 / fleet.total();
        }
        return point;
    }

    /** Copies of the start with shapes of one phase that tend to lead to different maxima. */
    List<double[]> shapeStarts(ChangePoint which, double[] start) {
        double[] shapes = which == GAMMA0 ? new double[] {0.2, 0.9} : new double[] {1, 2.5, assumptions.maxBeta2()};
        List<double[]> starts = new ArrayList<>();
        for (double shape : shapes) {
            double[] point = start.clone();
            point[which.share + 1] = shape;
            starts.add(point);
        }
        return starts;
    }

    /**
     * Ascending ages that cover a change point's range. They are evenly spaced in age and in the number of failures,
     * and closer where the phase holds few failures, since the profile can change fast there.
     */
    double[] coveringAges(ChangePoint which, int steps, double growth) {
        AgeRange range = range(which);
        if (!range.isInterval()) {
            return new double[] {range.low()};
        }
        AgeCounts failures = fleet.failures();
        DoubleStream.Builder ages = DoubleStream.builder().add(range.low()).add(range.high());
        for (double age : Vectors.grid(range.low(), range.high(), steps + 1)) {
            // In a long stretch without failures no kink can stand in for the age.
            int next = failures.next(age);
            boolean near = Math.abs(failures.ages()[next] - age) < (range.high() - range.low()) / (2.1 * steps);
            ages.add(near ? which.kink(failures, next) : age);
        }
        double stride = (double) failures.size() / steps;
        for (double held = 2; held < failures.size(); held += Math.min(Math.max(1, stride), held * (growth - 1))) {
            ages.add(which.kink(failures, which == GAMMA0 ? (int) held : failures.size() - 1 - (int) held));
        }
        return ages.build().filter(range::contains).sorted().distinct().toArray();
    }
}
