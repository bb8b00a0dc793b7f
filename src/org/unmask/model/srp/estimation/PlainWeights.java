package org.unmask.model.srp.estimation;

import org.unmask.life.Jet;

/** State weights without derivatives. */
class PlainWeights implements StateWeights {
    final SocketStates states;
    final int sockets;
    private final double[] weights;

    PlainWeights(SocketStates states, InstalledParts parts) {
        this.states = states;
        this.sockets = parts.sockets();
        this.weights = new double[states.count(parts.failures())];
        weights[0] = 1;
    }

    @Override
    public double weight(int state) {
        return weights[state];
    }

    @Override
    public void multiply(int state, double factor, Jet logarithm) {
        weights[state] *= factor;
    }

    @Override
    public void fail(int failure, Jet[] byPart) {
        int added = states.count(failure - 1);
        for (int state = 0; state < added; state++) {
            double weight = weights[state];
            if (weight == 0) {
                continue;
            }
            weights[state] = weight * byPart[failure - 1].value;
            int originals = sockets - 1 - states.size(state);
            if (originals > 0) {
                weights[added + states.afterOriginal[state]] += originals * weight * byPart[0].value;
            }
            for (int place = states.start[state]; place < states.start[state + 1]; place++) {
                weights[added + states.afterRepeat[place]] += weight * byPart[states.part[place]].value;
            }
        }
    }
}
