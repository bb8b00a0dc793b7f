package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;

/**
 * One possibility for the parts that a system holds at the end of its history.
 *
 * @param installed the system's age when each replacement part in place was installed; other sockets hold originals
 */
public record PartsInPlace(double probability, double[] installed) {
    private static final int PARTICLES = 512;

    /** Whether the history leaves it open which parts are in place. */
    public static boolean isAmbiguous(History history) {
        return history.failureCount() > 1 && history.sockets() > 1 || IncompleteFilter.isNeededFor(history);
    }

    /** About how many steps {@link #of} takes for an ambiguous history. */
    public static double work(History history) {
        int failures = history.failureCount();
        return IncompleteFilter.isNeededFor(history)
                ? 20.0 * PARTICLES * (1 + failures)
                : 20 + failures * Math.min(PARTICLES, Math.pow(2, failures));
    }

    /** The only possibility for a history that is not ambiguous: the newest part, if any, beside the originals. */
    public static List<PartsInPlace> certain(History history) {
        int failures = history.failureCount();
        double[] newest = Arrays.copyOfRange(history.failures(), Math.max(0, failures - 1), failures);
        return List.of(new PartsInPlace(1, newest));
    }

    /** All possibilities: exact for a short history, and otherwise a weighted sample. The probabilities sum to 1. */
    public static List<PartsInPlace> of(History history, Lifetime life, RandomGenerator random, Execution execution) {
        if (!isAmbiguous(history)) {
            return certain(history);
        }
        var parts = new InstalledParts(history, life, 1);
        int failures = history.failureCount();
        if (SocketWork.ofExactPass(history) > SocketFleet.WORK_FOR_ONE_EXACT) {
            HistorySample sample = HistorySample.of(parts, 1, PARTICLES, random, execution);
            requirePossible(history, sample.logLikelihood());
            return sample.partsInPlace();
        }
        var states = new SocketStates(history.sockets(), failures);
        var weights = new PlainWeights(states, parts);
        requirePossible(history, ExactPass.run(parts, states, weights, execution).value);
        double[] byState = new double[states.count(failures)];
        Arrays.setAll(byState, weights::weight);
        IntFunction<IntStream> older = s -> Arrays.stream(states.part, states.start[s], states.start[s + 1]);
        return listed(
                byState,
                s -> IntStream.concat(older.apply(s), IntStream.of(failures))
                        .mapToDouble(parts::time)
                        .toArray());
    }

    /** The possibilities that have any weight. */
    static List<PartsInPlace> listed(double[] weights, IntFunction<double[]> installed) {
        double total = Arrays.stream(weights).sum();
        List<PartsInPlace> possibilities = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {

                possibilities.add(new PartsInPlace(weights[i] / total, installed.apply(i)));
            }
        }
        return possibilities;
    }

    private static void requirePossible(History history, double logLikelihood) {
        if (!Double.isFinite(logLikelihood)) {
            throw new EstimationException("The failures of system \"" + history.system()
                    + "\" are impossible under the model. Check their ages, and that their unit is the model's.");
        }
    }
}
