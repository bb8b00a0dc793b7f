package org.unmask.system;

import org.unmask.numerics.Vectors;

/**
 * The k-out-of-n recurrence: a weighted sum over the patterns of failed and working components, without listing them.
 *
 * <p>The components are passed one by one, forward or backward, while a state counts the failed ones, or the working
 * ones if they are fewer. A pass takes n d steps for a largest count d. Entry 2 c of a state holds the patterns with a
 * count of c, and entry 2 c + 1 those in which one further component fails at this very age and stops the system.
 */
public final class PatternSum {
    /**
     * Each component's weight in a pattern.
     *
     * @param stopping for failing now and stopping the system; null if no component does so
     * @param logScale the logarithm of the factor by which the sum must be multiplied
     */
    record Weights(double[] working, double[] failed, double[] stopping, double logScale) {}

    private final Weights weights;
    private final boolean countsFailed;
    private final int largestCount;
    private final double belowFactor;
    private final double aboveFactor;

    /**
     * @param failed how many of the components have failed
     * @param fewerFactor a pattern's factor for each failure fewer than that; 0 leaves such patterns out
     * @param moreFactor the same for each failure more
     */
    PatternSum(Weights weights, int failed, double fewerFactor, double moreFactor) {
        int working = weights.working.length - failed - (weights.stopping == null ? 0 : 1);
        this.weights = weights;
        this.countsFailed = failed <= working;
        this.largestCount = Math.min(failed, working);
        this.belowFactor = countsFailed ? fewerFactor : moreFactor;
        this.aboveFactor = countsFailed ? moreFactor : fewerFactor;
    }

    public double working(int component) {
        return weights.working[component];
    }

    public double failed(int component) {
        return weights.failed[component];
    }

    public double stopping(int component) {
        return weights.stopping == null ? 0 : weights.stopping[component];
    }

    /** The logarithm of the factor that turns a sum of these weights into a probability or a density. */
    public double logScale() {
        return weights.logScale;
    }

    /** The sum, before it is scaled. */
    public double total() {
        double[] state = start();
        for (int j = 0; j < weights.working.length; j++) {
            forward(state, j);
        }
        return Vectors.dot(state, end());
    }

    /** The state before the first component. */
    public double[] start() {
        double[] state = new double[2 * largestCount + 2];
        state[0] = 1;
        return state;
    }

    private double[] end() {
        double[] rest = new double[2 * largestCount + 2];
        rest[2 * largestCount + (weights.stopping == null ? 0 : 1)] = 1;
        for (int s = 2 * largestCount - 1; s >= 0; s--) {
            rest[s] = belowFactor * rest[s + 2];
        }
        return rest;
    }

    /** Row j holds, for each state, the sum over the components from j on. So entry [0][0] is the total. */
    public double[][] remainders() {
        int n = weights.working.length;
        double[][] rest = new double[n + 1][];
        rest[n] = end();
        for (int j = n - 1; j >= 0; j--) {
            rest[j] = backward(rest[j + 1], working(j), failed(j), stopping(j));
        }
        return rest;
    }

    /** Passes a component, changing the state in place. */
    public void forward(double[] state, int component) {
        forward(state, working(component), failed(component), stopping(component));
    }

    /** Passes a component with other weights, such as the derivatives of its own. */
    public void forward(double[] state, double working, double failed, double stopping) {
        double stays = countsFailed ? working : failed;
        double moves = countsFailed ? failed : working;
        double runningBelow = 0;
        double stoppedBelow = 0;
        for (int s = 0; s < state.length; s += 2) {
            double kept = s == 2 * largestCount ? stays + aboveFactor * moves : stays;
            double running = state[s];
            double stopped = state[s + 1];
            state[s] = kept * running + moves * runningBelow;
            state[s + 1] = kept * stopped + moves * stoppedBelow + stopping * running;
            runningBelow = running;
            stoppedBelow = stopped;
        }
    }

    /** The remainders before a component of these weights, from those after it. */
    public double[] backward(double[] rest, double working, double failed, double stopping) {
        double stays = countsFailed ? working : failed;
        double moves = countsFailed ? failed : working;
        double[] earlier = new double[rest.length];
        int top = 2 * largestCount;
        for (int s = 0; s < top; s += 2) {
            earlier[s] = stays * rest[s] + moves * rest[s + 2] + stopping * rest[s + 1];
            earlier[s + 1] = stays * rest[s + 1] + moves * rest[s + 3];
        }
        earlier[top] = (stays + aboveFactor * moves) * rest[top] + stopping * rest[top + 1];
        earlier[top + 1] = (stays + aboveFactor * moves) * rest[top + 1];
        return earlier;
    }
}
