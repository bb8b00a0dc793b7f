package org.unmask.model.srp.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unmask.kind.forecast.Cohort;

/** Counts a fleet's sockets by age and by how long they are at risk, on a grid. */
final class SocketsAtRisk {
    /**
     * Sockets that are alike.
     *
     * @param isPartAge whether the age is that of the part in place; if not it is the system's, whose past is unknown
     * @param delay periods until they enter service
     * @param steps for how long they are then at risk
     */
    record AlikeSockets(boolean isPartAge, int node, int delay, int steps, double sockets) {}

    private final RenewalGrid grid;

    /** The counts by node, under a key that holds the rest of an entry. */
    private final Map<Integer, double[]> counts = new TreeMap<>();

    SocketsAtRisk(RenewalGrid grid) {
        this.grid = grid;
    }

    /** Adds sockets of a cohort, whose parts have this age. */
    void addParts(Cohort<?> cohort, double age, double sockets) {
        add(true, cohort, age, sockets);
    }

    /** Adds sockets that have been renewed as needed since the cohort was new, nobody knows when. */
    void addSystems(Cohort<?> cohort, double sockets) {
        add(false, cohort, cohort.age(), sockets);
    }

    private void add(boolean isPartAge, Cohort<?> cohort, double age, double sockets) {
        grid.atTime(grid.horizon().exposure(cohort), (steps, ofTime) -> {
            int key = 2 * (steps * grid.horizon().periods() + cohort.delay()) + (isPartAge ? 1 : 0);
            double[] byNode = counts.computeIfAbsent(key, absent -> new double[grid.intervals() + 1]);
            grid.atAge(age, (node, ofAge) -> byNode[node] += sockets * ofTime * ofAge);
        });
    }

    List<AlikeSockets> entries() {
        int periods = grid.horizon().periods();
        List<AlikeSockets> entries = new ArrayList<>();
        counts.forEach((key, byNode) -> {
            for (int node = 0; node < byNode.length; node++) {
                if (byNode[node] > 0) {
                    entries.add(
                            new AlikeSockets(key % 2 == 1, node, key / 2 % periods, key / 2 / periods, byNode[node]));
                }
            }
        });
        return entries;
    }
}
