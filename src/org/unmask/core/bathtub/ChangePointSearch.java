package org.unmask.core.bathtub;

import java.util.ArrayList;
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
    private static final int MAX_BASINS = 3;

    /** A basin whose grid point lies further than this below the best fit is not climbed. */
    private static final double HOPELESS = 3;

    private final Surface surface;

    private ChangePointSearch(Surface surface) {
        this.surface = surface;
    }

    /** The best fit; it is at least as good as the hints, which are fits with fewer phases. */
    static Trial best(Surface surface, List<Trial> hints) {
        var search = new ChangePointSearch(surface);
        List<Trial> starts = new ArrayList<>();
        if (surface.gamma0().isWide() && surface.gamma1().isWide()) {
            starts.addAll(search.basins());
        }
        starts.add(search.joined(hints));
        starts.sort(Trial.BY_VALUE.reversed());
        Trial best = starts.get(0);
        for (Trial start : starts.subList(0, Math.min(MAX_BASINS, starts.size()))) {
            if (start.value() > best.value() - HOPELESS) {
                best = best.orBetter(search.climb(start, best));
            }
        }
        return best;
    }

    /** The fit at the change points of the hints, or else in the middle of the ranges, from every kind of shape. */
    private Trial joined(List<Trial> hints) {
        double gamma1 = hinted(ChangePoint.GAMMA1, hints);
        double gamma0 = Math.min(hinted(ChangePoint.GAMMA0, hints), gamma1);
        List<double[]> starts = surface.variants(ChangePoint.GAMMA0, Surface.NEUTRAL).stream()
                .flatMap(start -> surface.variants(ChangePoint.GAMMA1, start).stream())
                .toList();
        return surface.fit(
                gamma0,
                gamma1,
                Stream.concat(starts.stream(), hints.stream().map(Trial::point)).toList());
    }

    private double hinted(ChangePoint which, List<Trial> hints) {
        Range range = surface.range(which);
        return range.clamp(hints.stream()
                .filter(hint -> which.isIn(hint.model()))
                .mapToDouble(hint -> hint.age(which))
                .findFirst()
                .orElse((range.low() + range.high()) / 2));
    }

    /** The points of a coarse grid that none of their neighbours beats. */
    private List<Trial> basins() {
        double[] ends = surface.landmarks(ChangePoint.GAMMA0, GRID_STEPS, GRID_GROWTH);
        double[] starts = surface.landmarks(ChangePoint.GAMMA1, GRID_STEPS, GRID_GROWTH);
        Trial[][] grid = new Trial[ends.length][starts.length];
        for (int i = 0; i < ends.length; i++) {
            for (int j = starts.length - 1; j >= 0 && starts[j] >= ends[i]; j--) {
                Trial near = i > 0 ? grid[i - 1][j] : j + 1 < starts.length ? grid[0][j + 1] : null;
                grid[i][j] = surface.fit(ends[i], starts[j], List.of(near == null ? Surface.NEUTRAL : near.point()));
            }
        }
        List<Trial> peaks = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            for (int j = 0; j < starts.length; j++) {
                if (grid[i][j] != null && isPeak(grid, i, j)) {
                    peaks.add(grid[i][j]);
                }
            }
        }
        return peaks;
    }

    private static boolean isPeak(Trial[][] grid, int i, int j) {
        for (int a = Math.max(0, i - 1); a <= Math.min(i + 1, grid.length - 1); a++) {
            for (int b = Math.max(0, j - 1); b <= Math.min(j + 1, grid[a].length - 1); b++) {
                if (grid[a][b] != null && grid[a][b].value() > grid[i][j].value()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Scans along each free change point in turn, until neither gains or the climb joins an earlier one. */
    private Trial climb(Trial start, Trial earlier) {
        List<ChangePoint> free = Stream.of(ChangePoint.GAMMA1, ChangePoint.GAMMA0)
                .filter(which -> surface.range(which).isWide())
                .toList();
        Trial here = start;
        int settled = 0;
        for (int scan = 0; scan < MAX_SCANS && settled < free.size(); scan++) {
            Trial next = new Scan(surface, free.get(scan % free.size()), here).best();
            settled = next.value() > here.value() + Scan.TOLERANCE && free.size() > 1 ? 1 : settled + 1;
            here = next;
            if (start != earlier && Math.abs(here.value() - earlier.value()) < Scan.TOLERANCE) {
                break;
            }
        }
        return here;
    }
}
