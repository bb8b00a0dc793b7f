package org.unmask.model.srp.estimation;

import org.unmask.data.history.History;

/** The cost of one system's likelihood, in transitions of the exact pass. A core does some hundred million a second. */
final class SocketWork {
    static final double PER_HAZARD = 15;

    /** Finding the age of a failure within its period takes about so many cumulative hazards of each part in place. */
    private static final int HAZARDS_PER_AGE = 6;

    private SocketWork() {}

    /** About how long a system's exact pass takes; infinite if it has none. */
    static double ofExactPass(History system) {
        if (IncompleteFilter.isNeededFor(system)) {
            return Double.POSITIVE_INFINITY;
        }
        double failures = system.failureCount();
        double hazards = system.sockets() == 1 ? 3 * failures : (failures + 1) * (failures + 2) / 2;
        return SocketStates.count(system.sockets(), system.failureCount()) * Math.max(1, failures * 0.6)
                + PER_HAZARD * hazards;
    }

    /** What each particle adds, given the failures in a unit of one socket's time. */
    static double ofParticle(History system, double rate) {
        int failures = system.failureCount();
        if (!IncompleteFilter.isNeededFor(system)) {
            return failures * (12 + Math.min(system.sockets(), failures) / 3.0);
        }
        double unseen = rate * system.sockets() * (system.end() - PoissonHistory.observedTime(system));
        double held = 1 + Math.min(system.sockets(), (failures + unseen) / 2);
        int counted = failures - system.failures().length;
        return PER_HAZARD * (held * (2 + 2 * failures + HAZARDS_PER_AGE * counted) + 4 * unseen);
    }
}
