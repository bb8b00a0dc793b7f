package org.unmask.core.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.unmask.core.EstimationException;

/** Gathers the failures of one repaired system, and stops one that would fill the memory. */
final class Failures {
    private static final int MOST = 2_000_000;

    private final List<Failure> gathered = new ArrayList<>();

    static void requireRoomFor(double count) {
        if (!(count <= MOST)) {
            throw new EstimationException("A single system would fail more than two million times."
                    + " Check that the model and the end of observation (--end) have the same time unit.");
        }
    }

    void add(double age, int source) {
        gathered.add(new Failure(age, source));
        requireRoomFor(gathered.size());
    }

    List<Failure> byAge() {
        gathered.sort(Comparator.comparingDouble(Failure::age));
        return gathered;
    }

    static double[] ages(List<Failure> failures) {
        return failures.stream().mapToDouble(Failure::age).toArray();
    }
}
