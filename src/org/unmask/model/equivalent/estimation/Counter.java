package org.unmask.model.equivalent.estimation;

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

    /** Passes one component, changing the state in place. */
    void forward(double[] state, double[] weights) {
        double stays = weights[1 - counted];
        double moves = weights[counted];
        double running = 0;
        double stopped = 0;
        for (int s = 0; s < state.length; s += 2) {
            double kept = s == 2 * most ? stays + overflow() * moves : stays;
            double nextRunning = state[s];
            double nextStopped = state[s + 1];
            state[s] = kept * nextRunning + moves * running;
            state[s + 1] = kept * nextStopped + moves * stopped + weights[2] * nextRunning;
            running = nextRunning;
            stopped = nextStopped;
        }
    }

    /** What the states are worth before a component, from what they are worth after it. */
    double[] back(double[] worth, double[] weights) {
        double stays = weights[1 - counted];
        double moves = weights[counted];
        double[] earlier = new double[worth.length];
        int top = 2 * most;
        for (int s = 0; s < top; s += 2) {
            earlier[s] = stays * worth[s] + moves * worth[s + 2] + weights[2] * worth[s + 1];
            earlier[s + 1] = stays * worth[s + 1] + moves * worth[s + 3];
        }
        earlier[top] = (stays + overflow() * moves) * worth[top] + weights[2] * worth[top + 1];
        earlier[top + 1] = (stays + overflow() * moves) * worth[top + 1];
        return earlier;
    }
}
