package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unmask.life.Jet;

/** State weights that remember the forward pass, so that a backward pass can say what each failure was. */
final class RecordedWeights extends PlainWeights {
    /** One failure: the weights before it, its factors by part, and what multiplied each state before the next. */
    private record Step(int failure, double[] before, double[] byPart, double[] after) {}

    private final int failures;
    private final List<Step> steps = new ArrayList<>();

    RecordedWeights(SocketStates states, InstalledParts parts) {
        super(states, parts);
        failures = parts.failures();
    }

    @Override
    public void multiply(int state, double factor, Jet logarithm) {
        super.multiply(state, factor, logarithm);
        if (!steps.isEmpty()) {
            steps.get(steps.size() - 1).after[state] *= factor;
        }
    }

    @Override
    public void fail(int failure, Jet[] byPart) {
        double[] before = new double[states.count(failure - 1)];
        Arrays.setAll(before, this::weight);
        double[] factors = new double[failure];
        Arrays.setAll(factors, part -> byPart[part].value);
        steps.add(new Step(failure, before, factors, ones(states.count(failure))));
        super.fail(failure, byPart);
    }

    /** For each failure, the probability that the part was itself a replacement. */
    double[] repeatProbabilities() {
        double[] probabilities = new double[failures];
        double[] future = ones(states.count(failures));
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            double[] next = future;
            Arrays.setAll(next, state -> next[state] * step.after[state]);
            future = new double[step.before.length];
            double repeats = 0;
            double all = 0;
            for (int state = 0; state < future.length; state++) {
                if (step.before[state] > 0) {
                    double repeat = afterRepeat(step, state, next);
                    future[state] = repeat + afterOriginal(step, state, next);
                    repeats += step.before[state] * repeat;
                    all += step.before[state] * future[state];
                }
            }
            probabilities[step.failure - 1] = repeats / all;
        }
        return probabilities;
    }

    private double afterRepeat(Step step, int state, double[] next) {
        double sum = step.byPart[step.failure - 1] * next[state];
        for (int place = states.start[state]; place < states.start[state + 1]; place++) {
            sum += step.byPart[states.part[place]] * next[step.before.length + states.afterRepeat[place]];
        }
        return sum;
    }

    private double afterOriginal(Step step, int state, double[] next) {
        int originals = sockets - 1 - states.size(state);
        return originals > 0 ? originals * step.byPart[0] * next[step.before.length + states.afterOriginal[state]] : 0;
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
