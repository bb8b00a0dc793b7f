package org.unmask.model.bathtub.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.unmask.data.history.History;
import org.unmask.numerics.Vectors;

/**
 * All that a Poisson process needs to know of a fleet: when failures came, and when systems were observed.
 *
 * @param edges each end of observation counted once and each entry minus once, so that the expected failures of the
 *     fleet are the sum over the edges of count times expected(age)
 * @param total the number of failures
 * @param exposure the time for which the systems were observed, in sum
 */
record PooledFleet(AgeCounts failures, AgeCounts edges, double total, double exposure) {
    static PooledFleet of(List<History> fleet) {
        AgeCounts failures =
                AgeCounts.of(fleet.stream().flatMapToDouble(h -> Arrays.stream(h.failures())), DoubleStream.empty());
        AgeCounts edges = AgeCounts.of(
                fleet.stream().mapToDouble(History::end), fleet.stream().mapToDouble(History::entry));
        return new PooledFleet(
                failures, edges, Arrays.stream(failures.counts()).sum(), Vectors.dot(edges.ages(), edges.counts()));
    }

    double youngest() {
        return edges.ages()[0];
    }

    double oldest() {
        return edges.ages()[edges.size() - 1];
    }
}
