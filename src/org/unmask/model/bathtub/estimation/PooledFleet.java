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
        DoubleStream failureAges = fleet.stream().flatMapToDouble(history -> Arrays.stream(history.failures()));
        DoubleStream entries = fleet.stream().mapToDouble(History::entry);
        AgeCounts failures = AgeCounts.of(failureAges, DoubleStream.empty());
        AgeCounts edges = AgeCounts.of(fleet.stream().mapToDouble(History::end), entries);
        double total = Arrays.stream(failures.counts()).sum();
        return new PooledFleet(failures, edges, total, Vectors.dot(edges.ages(), edges.counts()));
    }

    double youngest() {
        return edges.ages()[0];
    }

    double oldest() {
        return edges.ages()[edges.size() - 1];
    }
}
