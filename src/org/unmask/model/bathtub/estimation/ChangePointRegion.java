package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.unmask.inference.Fit;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;

/**
 * The change points that fit nearly as well as the best: their limits, and a grid of fits that covers them.
 *
 * <p>A change point's limits are the outermost ages at which the profile has fallen by less than a threshold, however
 * many peaks lie between. Chi-squared gives that threshold only while the intensity bends gently. Where it steps, the
 * deviance is the larger of two exponentials (Siegmund's limit), and the threshold for 95% is 7.35 instead of 3.84.
 */
final class ChangePointRegion {
    private static final int GRID_POINTS = 7;
    private static final int BISECTIONS = 8;

    /** The grid reaches this much further down the log-likelihood than the limits do. */
    private static final double BEYOND = 1.5;

    /** Up to this beta2, wear-out starts like a step. From the next one on, chi-squared holds for gamma1. */
    private static final double STEP_LIKE = 1.5;

    private static final double REGULAR = 2.5;

    /** The fit at one pair of change points, and the part of the region that it stands for. */
    record Slice(Fit<IntensityModel> fit, ProfilePoint point, double area) {}

    final List<Slice> slices = new ArrayList<>();
    /** The limits of the change points that were searched for. */
    final Map<ChangePoint, AgeRange> limits = new EnumMap<>(ChangePoint.class);

    private final ChangePointProfile profile;
    private final ProfilePoint best;
    private final double confidence;
    private final List<ProfilePoint> trials = new ArrayList<>();

    ChangePointRegion(ChangePointProfile profile, ProfilePoint best, double confidence) {
        this.profile = profile;
        this.best = best;
        this.confidence = confidence;

        trials.add(best);
        fitGrid(gridAges(GAMMA0), gridAges(GAMMA1));
        List<ProfilePoint> grid = slices.stream().map(Slice::point).toList();
        trials.addAll(grid);
        for (ChangePoint which : ChangePoint.values()) {
            if (profile.range(which).isInterval()) {
                limits.put(which, opened(which, limitsAt(which, best.value() - allowedFall(which), grid)));
            }
        }
    }

    /** Where only the range of the search ends the limits, the data set none. A given change point does. */
    private AgeRange opened(ChangePoint which, AgeRange found) {
        AgeRange searched = profile.range(which);
        AgeRange other = profile.range(which.other());
        DoublePredicate isGiven = age -> !other.isInterval() && age == other.low();
        return new AgeRange(
                found.low() == searched.low() && !isGiven.test(found.low()) ? 0 : found.low(),
                found.high() == searched.high() && !isGiven.test(found.high())
                        ? Double.POSITIVE_INFINITY
                        : found.high());
    }

    /** How far the log-likelihood may fall within the limits of a quantity that depends on a change point. */
    double allowedFall(ChangePoint which) {
        return fall(confidence, abruptness(which, best.model()));
    }

    /**
     * Half of chi-squared where the likelihood is regular (0), and half of Siegmund's threshold where it is not (1).
     */
    static double fall(double confidence, double irregularity) {
        double regular = Math.pow(StandardNormal.criticalValue(confidence), 2) / 2;
        return regular + irregularity * Math.max(0, -Math.log1p(-Math.sqrt(confidence)) - regular);
    }

    /** From 0 for a phase that sets in gently to 1 for a step. */
    static double abruptness(ChangePoint which, IntensityModel model) {
        double abrupt = which == GAMMA0 ? 0 : (REGULAR - model.wearOut().shape()) / (REGULAR - STEP_LIKE);
        return Math.min(1, Math.max(0, abrupt));
    }

    /** The plausible ages in even steps of age and of failures, with the estimate and two just inside its limits. */
    private double[] gridAges(ChangePoint which) {
        if (!profile.range(which).isInterval()) {
            return new double[] {best.age(which)};
        }
        trials.addAll(ChangePointScan.along(profile, which, best).trialsDownTo(best.value() - allowedFall(which)));
        AgeRange range = limitsAt(which, best.value() - allowedFall(which) - BEYOND, trials);
        AgeRange edges = limitsAt(which, best.value() - 0.9 * fall(confidence, 0), trials);
        AgeCounts failures = profile.fleet().failures();
        DoubleStream.Builder ages = DoubleStream.builder().add(best.age(which));
        ages.add(edges.low()).add(edges.high());
        Arrays.stream(Vectors.grid(range.low(), range.high(), GRID_POINTS)).forEach(ages);
        double[] ranks = Vectors.grid(failures.below(range.low()), failures.below(range.high()), GRID_POINTS + 1);
        Arrays.stream(ranks, 1, GRID_POINTS)
                .map(rank -> which.kink(failures, Math.min((int) rank, failures.size() - 1)))
                .filter(range::contains)
                .forEach(ages);
        return ages.build().sorted().distinct().toArray();
    }

    private AgeRange limitsAt(ChangePoint which, double level, List<ProfilePoint> outerFits) {
        return new AgeRange(crossing(which, -1, level, outerFits), crossing(which, 1, level, outerFits));
    }

    private void fitGrid(double[] ends, double[] starts) {
        List<ProfilePoint> guides =
                Arrays.stream(ends).mapToObj(end -> nearest(GAMMA0, end)).toList();
        List<List<Slice>> columns = profile.execution().map("Change points", starts.length, j -> {
            var wearOut = new WearOutPhase(profile.fleet(), starts[j]);
            double[] guide = nearest(GAMMA1, starts[j]).point();
            List<Slice> column = new ArrayList<>();
            for (int i = 0; i < ends.length && ends[i] <= starts[j]; i++) {
                profile.execution().checkCancelled();
                var early = new EarlyPhase(profile.fleet(), ends[i]);
                var likelihood = new BathtubLikelihood(profile.fleet(), early, wearOut, profile.assumptions());
                double[] start = guide.clone();
                System.arraycopy(guides.get(i).point(), GAMMA0.share, start, GAMMA0.share, 2);
                Maximum maximum = Maximiser.DEFAULT.maximise(likelihood, profile.withPositiveShares(start));
                var fit = new Fit<>(likelihood, maximum);
                column.add(new Slice(fit, ProfilePoint.of(ends[i], starts[j], fit), width(ends, i) * width(starts, j)));
            }
            return column;
        });
        columns.forEach(slices::addAll);
    }

    private ProfilePoint nearest(ChangePoint which, double age) {
        return trials.stream()
                .filter(trial -> trial.age(which.other()) == best.age(which.other()))
                .min(Comparator.comparingDouble(trial -> Math.abs(trial.age(which) - age)))
                .orElseThrow();
    }

    /** The part of ascending ages that one of them stands for. */
    static double width(double[] ages, int i) {
        double whole = ages[ages.length - 1] - ages[0];
        return ages.length == 1 ? 1 : (ages[Math.min(i + 1, ages.length - 1)] - ages[Math.max(i - 1, 0)]) / whole;
    }

    /**
     * Where the profile crosses a level on one side. It bisects between the outermost fit above the level and the
     * nearest of the outer fits beyond that. The other change point is tried where each of the two has it.
     */
    private double crossing(ChangePoint which, int side, double level, List<ProfilePoint> outerFits) {
        Comparator<ProfilePoint> outward = Comparator.comparingDouble(trial -> side * trial.age(which));
        ProfilePoint outermost = trials.stream()
                .filter(trial -> trial.value() >= level)
                .max(outward.thenComparing(ProfilePoint.BY_VALUE))
                .orElseThrow();
        ProfilePoint inside = outermost;
        ProfilePoint outside = outerFits.stream()
                .filter(trial -> outward.compare(trial, outermost) > 0)
                .min(outward.thenComparing(ProfilePoint.BY_VALUE.reversed()))
                .orElse(outermost);
        boolean agree = inside.age(which.other()) == outside.age(which.other());
        List<ProfilePoint> guides = agree ? List.of(inside) : List.of(inside, outside);
        for (int step = 0; step < BISECTIONS && outside != outermost; step++) {
            double age = (inside.age(which) + outside.age(which)) / 2;
            ProfilePoint trial = guides.stream()
                    .map(guide -> profile.fit(which, age, guide.age(which.other()), List.of(guide.point())))
                    .max(ProfilePoint.BY_VALUE)
                    .orElseThrow();
            if (trial.value() >= level) {
                inside = trial;
            } else {
                outside = trial;
            }
        }
        return inside.age(which);
    }
}
