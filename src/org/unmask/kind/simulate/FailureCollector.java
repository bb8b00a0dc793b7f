package org.unmask.kind.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.unmask.message.EstimationException;

/** Gathers the failures of one repaired system, and stops one that would fill the memory. */
public final class FailureCollector {
    private static final int MOST = 2_000_000;

    private final List<SimulatedFailure> gathered = new ArrayList<>();

    public static void requireRoomFor(double count) {
        if (!(count <= MOST)) {
            throw new EstimationException("A single system would fail more than two million times."
                    + " Check that the model and " + ObservationWindow.END + " have the same time unit.");
        }
    }

    public void add(double age, int source) {
        gathered.add(new SimulatedFailure(age, source));
        requireRoomFor(gathered.size());
    }

    public List<SimulatedFailure> byAge() {
        gathered.sort(Comparator.comparingDouble(SimulatedFailure::age));
        return gathered;
    }

    public static double[] ages(List<SimulatedFailure> failures) {
        return failures.stream().mapToDouble(SimulatedFailure::age).toArray();
    }
}
