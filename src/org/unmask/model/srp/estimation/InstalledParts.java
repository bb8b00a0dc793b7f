package org.unmask.model.srp.estimation;

import org.unmask.data.history.History;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;

/**
 * The parts that one system has held, under one lifetime. Part k was installed at failure k, counted from 1; part 0
 * stands for any original.
 *
 * @param unit the user's time that the lifetime counts as 1
 */
record InstalledParts(History history, Lifetime life, double unit) {
    int sockets() {
        return history.sockets();
    }

    /** The number of coordinates of the lifetime. */
    int dimension() {
        return life.family().dimension();
    }

    int failures() {
        return history.failureCount();
    }

    /** The system's age at failure k, which is when part k was installed; 0 for k = 0, and the end after the last. */
    double time(int k) {
        return k == 0 ? 0 : k > failures() ? history.end() : history.failures()[k - 1];
    }

    /** Failures at one instant are in different sockets, so a part cannot fail at the instant it was installed. */
    boolean canFail(int part, int failure) {
        return part == 0 || time(part) < time(failure);
    }

    /** The lowest-numbered part that can be in place just before this failure. */
    int oldest(int failure) {
        return sockets() == 1 ? failure - 1 : 0;
    }

    double cumulativeHazard(int part, double time) {
        return life.cumulativeHazard((time - time(part)) / unit);
    }

    /** Writes the part's log hazard and cumulative hazard when the system has the given age. */
    void differentiate(int part, double time, Jet logHazard, Jet cumulativeHazard) {
        differentiate(life, (time - time(part)) / unit, logHazard, cumulativeHazard);
    }

    /** As {@link Lifetime#differentiate}, but also at age 0. */
    static void differentiate(Lifetime life, double age, Jet logHazard, Jet cumulativeHazard) {
        life.differentiate(age, Math.log(age), logHazard, cumulativeHazard);
        if (age == 0) {
            cumulativeHazard.clear();
        }
    }

    /** What turns a log-likelihood on the lifetime's time scale into one in the user's unit. */
    double logJacobian() {
        return -history.failures().length * Math.log(unit);
    }
}
