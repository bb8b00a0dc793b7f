package org.unmask.core.equivalent;

/**
 * Counts the failed components, or the working ones if they are fewer, and whether one has stopped the system. State
 * 2 c + s holds a count c, with s = 1 once the stop is assigned. A component's weights are for working, having failed
 * and stopping the system, in this order.
 */
final class Counter {
    private final int most;
    private final int counted;
    private final double spare;
    private final boolean stops;

    /**
     * @param failed how many of the components have failed
     * @param spare the factor for each failure fewer than that; 0 if there are exactly so many
     * @param stops whether one more component stops the system
     */
    Counter(int components, int failed, double spare, boolean stops) {
        int working = components - failed - (stops ? 1 : 0);
        this.most = Math.min(failed, working);
        this.counted = failed <= working ? 1 : 0;
        this.spare = spare;
        this.stops = stops;
    }

    double[] start() {
        double[] state = new double[2 * most + 2];
        state[0] = 1;
        return state;
    }

    /** What each state is worth after the last component. */
    double[] end() {
        double[] worth = new double[2 * most + 2];
        worth[2 * most + (stops ? 1 : 0)] = 1;
        for (int count = most - 1; count >= 0 && counted == 1; count--) {
            worth[2 * count] = spare * worth[2 * count + 2];
        }
        return worth;
    }

    /** The factor for counting past the most: further working components are spares, further failed ones too many. */
    private double overflow() {
        return counted == 0 ? spare : 0;
    }

    /** What the states are worth if the next component is counted. */
    private double onward(double[] worth, int state) {
        return state < 2 * most ? worth[state + 2] : overflow() * worth[state];
    }

    double[] forward(double[] state, double[] weights) {
        double[] next = new double[state.length];
        for (int s = 0; s < state.length; s++) {
            double arriving = (s >= 2 ? state[s - 2] : 0) + (s >= 2 * most ? overflow() * state[s] : 0);
            next[s] = weights[1 - counted] * state[s]
                    + weights[counted] * arriving
                    + (s % 2 == 1 ? weights[2] * state[s - 1] : 0);
        }
        return next;
    }

    double[] back(double[] worth, double[] weights) {
        double[] earlier = new double[worth.length];
        for (int s = 0; s < worth.length; s++) {
            earlier[s] = weights[1 - counted] * worth[s]
                    + weights[counted] * onward(worth, s)
                    + (s % 2 == 0 ? weights[2] * worth[s + 1] : 0);
        }
        return earlier;
    }

    /** Writes the sum over all patterns for each thing that the component in between may do, without its weight. */
    void join(double[] state, double[] worth, double[] out) {
        double stays = 0;
        double moves = 0;
        double stop = 0;
        for (int s = 0; s < state.length; s++) {
            stays += state[s] * worth[s];
            moves += state[s] * onward(worth, s);
            stop += s % 2 == 0 ? state[s] * worth[s + 1] : 0;
        }
        out[1 - counted] = stays;
        out[counted] = moves;
        out[2] = stop;
    }
}
