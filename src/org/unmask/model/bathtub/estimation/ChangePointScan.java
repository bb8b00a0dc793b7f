package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Maximises the profile along one change point, by branch and bound. The profile has a kink at every failure and may
 * have a peak between any two. So an interval is dropped only if a generous bound on its values is below the best fit.
 * For m failures that each add g through the phase, the bound exceeds the interval's ends by about g sqrt(m), plus the
 * profile's departure from a straight line nearby.
 */
final class ChangePointScan {
    /** No interval that is dropped is expected to beat the result by more than this. */
    static final double TOLERANCE = 5e-4;

    private static final int STEPS = 8;
    private static final double GROWTH = 2;
    private static final int MAX_SPLITS = 3000;
    private static final int MAX_OUTLYING_SPLITS = 40;

    /** A Brownian bridge exceeds this many times its scale once in 3,000. */
    private static final double ROUGHNESS = 2;

    private static final double LARGEST_GAIN = 3;

    /** Fits further below the best than this are not repeated from other shapes. */
    private static final double PROMISING = 4;

    private record Interval(ProfilePoint left, ProfilePoint right, double bend, double upperBound) {}

    private final ChangePointProfile profile;
    private final AgeCounts failures;
    private final ChangePoint which;
    private final double other;
    private final List<ProfilePoint> trials = new ArrayList<>();
    private final PriorityQueue<Interval> intervals =
            new PriorityQueue<>(Comparator.comparingDouble(Interval::upperBound).reversed());
    private ProfilePoint best;

    private ChangePointScan(
            ChangePointProfile profile, ChangePoint which, double other, ProfilePoint from, double floor) {
        this.profile = profile;
        this.failures = profile.fleet().failures();
        this.which = which;
        this.other = other;
        this.best = from;
        fitCoveringAges(from);
        for (int split = 0; split < MAX_SPLITS && mayExceed(Math.max(floor, best.value() + TOLERANCE)); split++) {
            split(intervals.poll());
        }
    }

    /** Scans the whole range of one change point, with the other as in the given fit. */
    static ChangePointScan along(ChangePointProfile profile, ChangePoint which, ProfilePoint from) {
        return new ChangePointScan(profile, which, from.age(which.other()), from, Double.NEGATIVE_INFINITY);
    }

    /** The best fit with both change points at one age, dropping what cannot reach the floor. */
    static ProfilePoint bestTogether(ChangePointProfile profile, ProfilePoint from, double floor) {
        return new ChangePointScan(profile, ChangePoint.GAMMA1, Double.POSITIVE_INFINITY, from, floor).best;
    }

    ProfilePoint best() {
        return best;
    }

    /** Every fit that was made, in no order, after looking for outlying peaks that reach a level. */
    List<ProfilePoint> trialsDownTo(double level) {
        int splits = 0;
        while (splits < MAX_OUTLYING_SPLITS && mayExceed(level)) {
            Interval interval = intervals.poll();
            DoubleSummaryStatistics reached = trials.stream()
                    .filter(trial -> trial.value() >= level)
                    .mapToDouble(trial -> trial.age(which))
                    .summaryStatistics();
            double near = (reached.getMax() - reached.getMin()) / 100;
            if (interval.left.age(which) < reached.getMin() - near
                    || interval.right.age(which) > reached.getMax() + near) {
                split(interval);
                splits++;
            }
        }
        return trials;
    }

    private boolean mayExceed(double level) {
        return !intervals.isEmpty() && intervals.peek().upperBound > level;
    }

    /** Fits the covering ages outward from the given fit, each starting from its neighbour. */
    private void fitCoveringAges(ProfilePoint from) {
        double[] ages = profile.coveringAges(which, STEPS, GROWTH);
        trials.add(from);
        int place = Arrays.binarySearch(ages, from.age(which));
        for (int i = place < 0 ? -place - 2 : place - 1; i >= 0; i--) {
            trials.add(0, fitFromNeighbour(ages[i], trials.get(0)));
        }
        for (int i = place < 0 ? -place - 1 : place + 1; i < ages.length; i++) {
            trials.add(fitFromNeighbour(ages[i], trials.get(trials.size() - 1)));
        }
        for (int i = 1; i < trials.size(); i++) {
            enqueue(trials.get(i - 1), trials.get(i), Math.max(bendAt(i - 1), bendAt(i)));
        }
    }

    private ProfilePoint fitFromNeighbour(double age, ProfilePoint neighbour) {
        ProfilePoint trial = fit(age, List.of(neighbour.point()));
        return trial.value() > best.value() - PROMISING
                ? trial.orBetter(fit(age, profile.shapeStarts(which, trial.point())))
                : trial;
    }

    private ProfilePoint fit(double age, List<double[]> starts) {
        ProfilePoint trial = profile.fit(which, age, other, starts);
        best = best.orBetter(trial);
        return trial;
    }

    private double bendAt(int index) {
        boolean inside = index > 0 && index < trials.size() - 1;
        return inside ? bend(trials.get(index - 1), trials.get(index), trials.get(index + 1)) : 0;
    }

    /** How far the middle fit lies from the chord between the others. */
    private double bend(ProfilePoint left, ProfilePoint middle, ProfilePoint right) {
        double part = (middle.age(which) - left.age(which)) / (right.age(which) - left.age(which));
        return Math.abs(middle.value() - left.value() - part * (right.value() - left.value()));
    }

    private void enqueue(ProfilePoint left, ProfilePoint right, double bend) {
        double width = right.age(which) - left.age(which);
        if (width > 1e-9 * right.age(which)) {
            int touched = failures.upTo(right.age(which) + 1e-3 * width) - failures.below(left.age(which));
            double gain = Math.max(left.gainOfFailure(which, width / 4), right.gainOfFailure(which, width / 4));
            boolean hasKink = !Double.isNaN(middleKink(left.age(which), right.age(which)));
            // Between two failures the profile is smooth, and a few splits show its bend.
            boolean smooth = !hasKink && width <= failures.gapBefore(failures.next(right.age(which))) / 3;
            double allowance = smooth ? 0 : ROUGHNESS * Math.min(gain, LARGEST_GAIN) * Math.sqrt(touched);
            intervals.add(new Interval(left, right, bend, Math.max(left.value(), right.value()) + allowance + bend));
        }
    }

    /** The kink strictly between two ages that is nearest their middle, or NaN. */
    private double middleKink(double low, double high) {
        double middle = (low + high) / 2;
        int next = failures.below(middle);
        double nearest = Double.NaN;
        for (int i = Math.max(0, next - 1); i <= Math.min(next + 1, failures.size() - 1); i++) {
            double kink = which.kink(failures, i);
            if (kink > low && kink < high && !(Math.abs(kink - middle) >= Math.abs(nearest - middle))) {
                nearest = kink;
            }
        }
        return nearest;
    }

    private void split(Interval interval) {
        ProfilePoint left = interval.left;
        ProfilePoint right = interval.right;
        double kink = middleKink(left.age(which), right.age(which));
        double age = Double.isNaN(kink) ? (left.age(which) + right.age(which)) / 2 : kink;
        double part = (age - left.age(which)) / (right.age(which) - left.age(which));
        ProfilePoint middle = fit(age, starts(left.point(), right.point(), part));
        trials.add(middle);
        double bend = bend(left, middle, right);
        enqueue(left, middle, Math.max(bend, interval.bend * part * part));
        enqueue(middle, right, Math.max(bend, interval.bend * (1 - part) * (1 - part)));
    }

    /** The point that lies a part of the way between two others, or both if they may lie on different ridges. */
    private List<double[]> starts(double[] a, double[] b, double part) {
        double ratio = a[which.share + 1] / b[which.share + 1];
        if (ratio > 1.5 || ratio < 1 / 1.5) {
            return List.of(a, b);
        }
        double[] between = new double[a.length];
        Arrays.setAll(between, i -> a[i] + part * (b[i] - a[i]));
        return List.of(between);
    }
}
