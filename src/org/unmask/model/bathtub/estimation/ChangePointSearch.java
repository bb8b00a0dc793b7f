package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the highest point of a surface. The two phases meet only through the constant rate and the order of their
 * change points, so a coarse grid over both finds the few basins, and scans along each in turn climb them.
 */
final class ChangePointSearch {
    private static final int GRID_STEPS = 4;
    private static final double GRID_GROWTH = 4;
    private static final int MAX_SCANS = 12;
    private static final int MAX_BASINS = 5;
    private static final int MOST_GAPS = 15;

    /** Change points are near each other if no more than one in so many failures lies between them. */
    private static final int NEARBY = 50;

    /** A basin whose grid point lies further than this below the best fit is not climbed. */
    private static final double HOPELESS = 2.5;

    private final ChangePointProfile surface;
    private final List<ProfilePoint> summits = new ArrayList<>();

    private ChangePointSearch(ChangePointProfile surface) {
        this.surface = surface;
    }

    /** The best fit; the hints are the best fits with fewer phases. */
    static ProfilePoint best(ChangePointProfile surface, List<ProfilePoint> hints) {
        var search = new ChangePointSearch(surface);
        List<ProfilePoint> starts = new ArrayList<>(List.of(search.joined(hints)));
        if (surface.gamma0().isWide() && surface.gamma1().isWide()) {
            starts.addAll(search.basins());
            starts.addAll(search.acrossGaps());
            starts.add(search.withoutFlatPhase(Collections.max(starts, ProfilePoint.BY_VALUE)));
        }
        starts.sort(ProfilePoint.BY_VALUE.reversed());
        ProfilePoint best = search.climb(starts.get(0));
        for (ProfilePoint start : starts.subList(1, Math.min(MAX_BASINS, starts.size()))) {
            if (start.value() > best.value() - HOPELESS) {
                best = best.orBetter(search.climb(start));
            }
        }
        return best;
    }

    /** The best fit with gamma0 = gamma1, unless all such are hopeless beside the given one. */
    private ProfilePoint withoutFlatPhase(ProfilePoint leader) {
        double middle = (leader.gamma0() + leader.gamma1()) / 2;
        return ChangePointScan.together(
                        surface, surface.fit(middle, middle, List.of(leader.point())), leader.value() - HOPELESS)
                .best();
    }

    /** A flat phase without failures needs no random ones at all, which makes a basin of each wide gap. */
    private List<ProfilePoint> acrossGaps() {
        AgeCounts failures = surface.fleet().failures();
        double[] ages = failures.ages();
        double wide = (surface.gamma1().high() - surface.gamma0().low()) / MOST_GAPS;
        List<ProfilePoint> trials = new ArrayList<>();
        for (int i = 1; i < ages.length; i++) {
            double gamma0 = (ages[i - 1] + ages[i]) / 2;
            double gamma1 = ChangePointProfile.kink(failures, ChangePoint.GAMMA1, i);
            if (ages[i] - ages[i - 1] > wide
                    && surface.gamma0().contains(gamma0)
                    && surface.gamma1().contains(gamma1)) {
                trials.add(surface.fit(gamma0, Math.max(gamma0, gamma1), List.of(new double[] {0, 0.5, 0.7, 0.5, 1})));
            }
        }
        return trials;
    }

    /** The fit at the change points of the hints, or else in the middle of the ranges, from every kind of shape. */
    private ProfilePoint joined(List<ProfilePoint> hints) {
        double gamma1 = hinted(ChangePoint.GAMMA1, hints);
        double gamma0 = Math.min(hinted(ChangePoint.GAMMA0, hints), gamma1);
        List<double[]> starts = surface.variants(ChangePoint.GAMMA0, ChangePointProfile.NEUTRAL).stream()
                .flatMap(start -> surface.variants(ChangePoint.GAMMA1, start).stream())
                .toList();
        return surface.fit(
                gamma0,
                gamma1,
                Stream.concat(starts.stream(), hints.stream().map(ProfilePoint::point))
                        .toList());
    }

    private double hinted(ChangePoint which, List<ProfilePoint> hints) {
        Range range = surface.range(which);
        return range.clamp(hints.stream()
                .filter(hint -> which.isIn(hint.model()))
                .mapToDouble(hint -> hint.age(which))
                .findFirst()
                .orElse((range.low() + range.high()) / 2));
    }

    /** The points of a coarse grid that none of their neighbours beats. */
    private List<ProfilePoint> basins() {
        double[] ends = surface.landmarks(ChangePoint.GAMMA0, GRID_STEPS, GRID_GROWTH);
        double[] starts = surface.landmarks(ChangePoint.GAMMA1, GRID_STEPS, GRID_GROWTH);
        ProfilePoint[][] grid = new ProfilePoint[ends.length][starts.length];
        for (int i = 0; i < ends.length; i++) {
            for (int j = starts.length - 1; j >= 0 && starts[j] >= ends[i]; j--) {
                ProfilePoint near = i > 0 ? grid[i - 1][j] : j + 1 < starts.length ? grid[0][j + 1] : null;
                grid[i][j] = surface.fit(
                        ends[i], starts[j], List.of(near == null ? ChangePointProfile.NEUTRAL : near.point()));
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

    /** Scans along each free change point in turn, until neither gains or the climb reaches a known summit. */
    private ProfilePoint climb(ProfilePoint start) {
        List<ChangePoint> free = Stream.of(ChangePoint.GAMMA1, ChangePoint.GAMMA0)
                .filter(which -> surface.range(which).isWide())
                .toList();
        ProfilePoint here = start;
        int settled = 0;
        for (int scan = 0; scan < MAX_SCANS && settled < free.size() && !isKnown(here); scan++) {
            ProfilePoint next = ChangePointScan.along(surface, free.get(scan % free.size()), here)
                    .best();
            settled = next.value() > here.value() + ChangePointScan.TOLERANCE ? 1 : settled + 1;
            here = next;
        }
        summits.add(here);
        return here;
    }

    /** Whether both change points lie near those of a summit that is no lower. */
    private boolean isKnown(ProfilePoint trial) {
        AgeCounts failures = surface.fleet().failures();
        int near = failures.size() / NEARBY;
        return summits.stream()
                .anyMatch(summit -> summit.value() > trial.value() - ChangePointScan.TOLERANCE
                        && Stream.of(ChangePoint.values())
                                .allMatch(which ->
                                        Math.abs(failures.below(summit.age(which)) - failures.below(trial.age(which)))
                                                <= near));
    }
}
