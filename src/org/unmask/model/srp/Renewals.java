package org.unmask.model.srp;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.data.history.History;
import org.unmask.kind.simulate.FailureCollector;
import org.unmask.kind.simulate.SimulatedFailure;
import org.unmask.life.Lifetime;

/** Simulates a system of sockets, in which a failed part is replaced at once by one of age zero. */
public final class Renewals {
    private Renewals() {}

    /** The failures up to the end, by age, each with its socket. The cost grows with failures, not with sockets. */
    public static List<SimulatedFailure> draw(Lifetime life, int sockets, double end, RandomGenerator random) {
        var failures = new FailureCollector();
        double exposure = life.cumulativeHazard(end);
        // Laid end to end, the original parts' cumulative hazards form one axis, on which the gap to the next part
        // that fails is a standard exponential.
        double socket = 0;
        while (exposure > 0) {
            double gap = random.nextExponential();
            socket += Math.floor(gap / exposure);
            if (socket >= sockets) {
                break;
            }
            double age = Math.min(end, Math.max(Double.MIN_NORMAL, life.ageAt(gap % exposure)));
            for (; age <= end; age = nextFailure(life, age, end, random)) {
                failures.add(age, (int) socket);
            }
            socket++;
        }
        return failures.byAge();
    }

    /** A system with the name, sockets, windows and covariates of the given one, and new failures. */
    public static History like(History design, Lifetime life, RandomGenerator random) {
        double[] ages = FailureCollector.ages(draw(life, design.sockets(), design.end(), random));
        return design.withFailures(Arrays.stream(ages).filter(design::observes).toArray());
    }

    /** When the part fitted at the given age fails; infinite if it outlasts the end, which spares an inversion. */
    private static double nextFailure(Lifetime life, double installed, double end, RandomGenerator random) {
        double hazardAtFailure = random.nextExponential();
        return hazardAtFailure < life.cumulativeHazard(end - installed)
                ? Math.max(Math.nextUp(installed), installed + life.ageAt(hazardAtFailure))
                : Double.POSITIVE_INFINITY;
    }
}
