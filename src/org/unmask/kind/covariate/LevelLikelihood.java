package org.unmask.kind.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;

/**
 * The sum of several levels' log-likelihoods, in which single levels may depart from the common coordinates. A point
 * holds the common coordinates and then the size of each departure.
 */
record LevelLikelihood(List<Objective> levels, List<Departure> departures) implements Objective {
    private static final Bounds ANY = Bounds.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** In one level, the same amount is added to each of these coordinates. */
    record Departure(int level, int[] coordinates) {}

    /** An entry of the point, and a coordinate of a level to which it is added. */
    private record Link(int entry, int coordinate) {}

    @Override
    public Bounds bounds() {
        return Bounds.join(List.of(levels.get(0).bounds(), Bounds.join(Collections.nCopies(departures.size(), ANY))));
    }

    @Override
    public Expansion expand(double[] point) {
        Bounds box = levels.get(0).bounds();
        double value = 0;
        double[] gradient = new double[point.length];
        double[][] hessian = new double[point.length][point.length];
        for (int level = 0; level < levels.size(); level++) {
            List<Link> links = links(level, box.dimension());
            double[] own = new double[box.dimension()];
            links.forEach(link -> own[link.coordinate] += point[link.entry]);
            if (!Arrays.equals(own, box.clamp(own))) {
                return Expansion.impossible(point.length);
            }
            Expansion term = levels.get(level).expand(own);
            value += term.value();
            for (Link link : links) {
                gradient[link.entry] += term.gradient()[link.coordinate];
                for (Link other : links) {
                    hessian[link.entry][other.entry] += term.hessian()[link.coordinate][other.coordinate];
                }
            }
        }
        return new Expansion(value, gradient, hessian);
    }

    private List<Link> links(int level, int common) {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < common; i++) {
            links.add(new Link(i, i));
        }
        for (int d = 0; d < departures.size(); d++) {
            if (departures.get(d).level == level) {
                for (int coordinate : departures.get(d).coordinates) {
                    links.add(new Link(common + d, coordinate));
                }
            }
        }
        return links;
    }
}
