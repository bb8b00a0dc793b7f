package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;

/**
 * One way in which a system's failures so far can have come about: when each happened, and which part it ended. It is
 * immutable, so that particles can share their past.
 *
 * @param installed the system's age when each replacement part in place was installed; it must not be changed
 * @param originals how many sockets still hold their first part
 * @param last null before the first failure
 */
record SocketPath(double[] installed, int originals, Failure last) {
    /** Stands for any original, where the place of a replacement in {@link #installed} is expected. */
    static final int ORIGINAL = -1;

    /**
     * A failure, linked to the one that was drawn before it.
     *
     * @param installed the system's age when the part was installed
     * @param isRecorded whether it happened under observation
     */
    record Failure(double age, double installed, boolean isRepeat, boolean isRecorded, Failure earlier) {}

    static SocketPath ofNew(int sockets) {
        return new SocketPath(new double[0], sockets, null);
    }

    double installedAt(int place) {
        return place == ORIGINAL ? 0 : installed[place];
    }

    /** This path after one of its parts has failed. The new part takes its place, or the last if it was an original. */
    SocketPath replacing(int place, double age, boolean isRecorded) {
        boolean isRepeat = place != ORIGINAL;
        double[] after = Arrays.copyOf(installed, installed.length + (isRepeat ? 0 : 1));
        after[isRepeat ? place : installed.length] = age;
        var failure = new Failure(age, installedAt(place), isRepeat, isRecorded, last);
        return new SocketPath(after, originals - (isRepeat ? 0 : 1), failure);
    }

    /** The sum over the parts in place, when the system has this age. */
    double cumulativeHazard(Lifetime life, double age) {
        double sum = originals > 0 ? originals * life.cumulativeHazard(age) : 0;
        for (double since : installed) {
            sum += life.cumulativeHazard(age - since);
        }
        return sum;
    }

    /** The latest first, but in no order within an unobserved stretch. */
    Stream<Failure> failures() {
        return Stream.iterate(last, Objects::nonNull, Failure::earlier);
    }

    /** The log-likelihood, with its derivatives, if this path had been observed up to the given age. */
    Jet logLikelihood(Lifetime life, double end) {
        int dimension = life.family().dimension();
        var sum = new Jet(dimension);
        var logHazard = new Jet(dimension);
        var cumulative = new Jet(dimension);
        for (Failure failure = last; failure != null; failure = failure.earlier) {
            InstalledParts.differentiate(life, failure.age - failure.installed, logHazard, cumulative);
            sum.add(1, logHazard);
            sum.add(-1, cumulative);
        }
        for (int place = originals > 0 ? ORIGINAL : 0; place < installed.length; place++) {
            InstalledParts.differentiate(life, end - installedAt(place), logHazard, cumulative);
            sum.add(place == ORIGINAL ? -originals : -1, cumulative);
        }
        return sum;
    }
}
