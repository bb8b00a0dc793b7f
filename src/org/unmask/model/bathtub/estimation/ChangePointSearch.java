package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.inference.Fit;
import org.unmask.numerics.Maximiser;

/**
 * Maximises the profile over both change points. The two phases interact only through the constant rate and the order
 * of their change points, so a coarse grid finds a few starts, and scans along each change point in turn improve them.
 */
final class ChangePointSearch {
    private static final int GRID_STEPS = 4;
    private static final double GRID_GROWTH = 4;
    private static final int MAX_SCANS = 12;
    private static final int MAX_STARTS = 5;

    /** A gap between failures is wide if no more than so many would fill the ages searched. */
    private static final int MOST_GAPS = 15;

    /** Change points are near each other if no more than one in so many failures lies between them. */
    private static final int NEARBY = 50;

    /** A start that lies further than this below the best fit is not followed up. */
    private static final double LARGEST_DEFICIT = 2.5;

    final ChangePointProfile profile;
    private final List<ProfilePoint> knownPeaks = new ArrayList<>();

    /** Searches, given the best fits with fewer phases. */
    ChangePointSearch(ChangePointProfile profile, List<ProfilePoint> simplerFits) {
        this.profile = profile;
        List<ProfilePoint> starts = new ArrayList<>(List.of(fromSimplerFits(simplerFits)));
        if (profile.gamma0().isInterval() && profile.gamma1().isInterval()) {
            starts.addAll(gridPeaks());
            starts.addAll(acrossGaps());
            starts.add(withoutFlatPhase(Collections.max(starts, ProfilePoint.BY_VALUE)));
        }
        starts.sort(ProfilePoint.BY_VALUE.reversed());
        for (ProfilePoint start : starts.subList(0, Math.min(MAX_STARTS, starts.size()))) {
            if (knownPeaks.isEmpty() || start.value() > best().value() - LARGEST_DEFICIT) {
                knownPeaks.add(climb(start));
            }
        }
    }

    ProfilePoint best() {
        return Collections.max(knownPeaks, ProfilePoint.BY_VALUE);
    }

    /** The likelihood at the best change points. */
    BathtubLikelihood likelihood() {
        return profile.likelihood(best().gamma0(), best().gamma1());
    }

    /** The best fit, to full precision by Newton's method. */
    Fit<IntensityModel> refined() {
        BathtubLikelihood likelihood = likelihood();
        return new Fit<>(likelihood, Maximiser.DEFAULT.maximise(likelihood, best().point()));
    }

    /** The best fit with gamma0 = gamma1, unless all such are far below the given one. */
    private ProfilePoint withoutFlatPhase(ProfilePoint best) {
        double middle = (best.gamma0() + best.gamma1()) / 2;
        ProfilePoint from = profile.fit(middle, middle, List.of(best.point()));
        return ChangePointScan.bestTogether(profile, from, best.value() - LARGEST_DEFICIT);
    }

    /** A start in each wide gap between failures: a flat phase that lies in it has a rate of 0 and its own peak. */
    private List<ProfilePoint> acrossGaps() {
        AgeCounts failures = profile.fleet().failures();
        double[] ages = failures.ages();
        double wide = (profile.gamma1().high() - profile.gamma0().low()) / MOST_GAPS;
        List<ProfilePoint> trials = new ArrayList<>();
        for (int i = 1; i < ages.length; i++) {
            double gamma0 = (ages[i - 1] + ages[i]) / 2;
            double gamma1 = GAMMA1.kink(failures, i);
            boolean isWide = failures.gapBefore(i) > wide;
            if (isWide && profile.gamma0().contains(gamma0) && profile.gamma1().contains(gamma1)) {
                trials.add(profile.fit(gamma0, Math.max(gamma0, gamma1), List.of(new double[] {0, 0.5, 0.7, 0.5, 1})));
            }
        }
        return trials;
    }

    /** The fit at the change points of the simpler fits, or else in the middle of the ranges, from several shapes. */
    private ProfilePoint fromSimplerFits(List<ProfilePoint> simplerFits) {
        double gamma1 = startingAge(GAMMA1, simplerFits);
        double gamma0 = Math.min(startingAge(GAMMA0, simplerFits), gamma1);
        List<double[]> starts = new ArrayList<>();
        for (double[] start : profile.shapeStarts(GAMMA0, ChangePointProfile.NEUTRAL)) {
            starts.addAll(profile.shapeStarts(GAMMA1, start));
        }
        simplerFits.forEach(simpler -> starts.add(simpler.point()));
        return profile.fit(gamma0, gamma1, starts);
    }

    private double startingAge(ChangePoint which, List<ProfilePoint> simplerFits) {
        AgeRange range = profile.range(which);
        return range.clamp(simplerFits.stream()
                .filter(simpler -> which.isIn(simpler.model()))
                .mapToDouble(simpler -> simpler.age(which))
                .findFirst()
                .orElse((range.low() + range.high()) / 2));
    }

    /** The points of a coarse grid that none of their neighbours beats. */
    private List<ProfilePoint> gridPeaks() {
        double[] ends = profile.coveringAges(GAMMA0, GRID_STEPS, GRID_GROWTH);
        double[] starts = profile.coveringAges(GAMMA1, GRID_STEPS, GRID_GROWTH);
        ProfilePoint[][] grid = new ProfilePoint[ends.length][starts.length];
        for (int i = 0; i < ends.length; i++) {
            for (int j = starts.length - 1; j >= 0 && starts[j] >= ends[i]; j--) {
                ProfilePoint later = j + 1 < starts.length ? grid[i][j + 1] : null;
                ProfilePoint near = i > 0 ? grid[i - 1][j] : later;
                double[] start = near == null ? ChangePointProfile.NEUTRAL : near.point();
                grid[i][j] = profile.fit(ends[i], starts[j], List.of(start));
            }
        }
        List<ProfilePoint> peaks = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            for (int j = 0; j < starts.length; j++) {
                if (grid[i][j] != null && isPeak(grid, i, j)) {
                    peaks.add(grid[i][j]);
                }
            }
        }
        return peaks;
    }

    private static boolean isPeak(ProfilePoint[][] grid, int i, int j) {
        for (int a = Math.max(0, i - 1); a <= Math.min(i + 1, grid.length - 1); a++) {
            for (int b = Math.max(0, j - 1); b <= Math.min(j + 1, grid[a].length - 1); b++) {
                if (grid[a][b] != null && grid[a][b].value() > grid[i][j].value()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Scans along each free change point in turn, until neither gains or a known peak is reached. */
    private ProfilePoint climb(ProfilePoint start) {
        List<ChangePoint> free = Stream.of(GAMMA1, GAMMA0)
                .filter(which -> profile.range(which).isInterval())
                .toList();
        ProfilePoint here = start;
        int settled = 0;
        for (int scan = 0; scan < MAX_SCANS && settled < free.size() && !isKnown(here); scan++) {
            ChangePoint which = free.get(scan % free.size());
            ProfilePoint next = ChangePointScan.along(profile, which, here).best();
            settled = next.value() > here.value() + ChangePointScan.TOLERANCE ? 1 : settled + 1;
            here = next;
        }
        return here;
    }

    /** Whether both change points lie near those of a known peak that is no lower. */
    private boolean isKnown(ProfilePoint trial) {
        return knownPeaks.stream()
                .filter(peak -> peak.value() > trial.value() - ChangePointScan.TOLERANCE)
                .anyMatch(peak -> isNear(peak.gamma0(), trial.gamma0()) && isNear(peak.gamma1(), trial.gamma1()));
    }

    private boolean isNear(double age, double other) {
        AgeCounts failures = profile.fleet().failures();
        return Math.abs(failures.below(age) - failures.below(other)) <= failures.size() / NEARBY;
    }
}
