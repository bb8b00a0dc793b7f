package org.unmask.model.srp.estimation;

import java.util.Arrays;
import org.unmask.life.Jet;

/** State weights with their first and second derivatives, as one {@link Jet} for each state in a flat array. */
final class DifferentiatedWeights implements StateWeights {
    private final SocketStates states;
    private final int sockets;
    private final int width;
    private final Jet held;
    private final Jet factor;

    /** It has no room for the last failure's states unless that needs them; see {@link #failLast}. */
    private double[] cells;

    DifferentiatedWeights(SocketStates states, InstalledParts parts) {
        this.states = states;
        sockets = parts.sockets();
        held = new Jet(parts.dimension());
        factor = new Jet(parts.dimension());
        width = held.width();
        cells = new double[width * states.count(parts.failures() - 1)];
        cells[0] = 1;
    }

    @Override
    public double weight(int state) {
        return width * state < cells.length ? cells[width * state] : 0;
    }

    @Override
    public void multiply(int state, double value, Jet logarithm) {
        take(state);
        if (value > 0) {
            factor.copy(logarithm);
            factor.exponentiate(value);
            addProduct(state, 1, factor);
        }
    }

    @Override
    public void fail(int failure, Jet[] byPart) {
        int added = states.count(failure - 1);
        if (cells.length < width * states.count(failure)) {
            cells = Arrays.copyOf(cells, width * states.count(failure));
        }
        for (int state = 0; state < added; state++) {
            if (weight(state) == 0) {
                continue;
            }
            take(state);
            addProduct(state, 1, byPart[failure - 1]);
            int originals = sockets - 1 - states.size(state);
            if (originals > 0) {
                addProduct(added + states.afterOriginal[state], originals, byPart[0]);
            }
            for (int place = states.start[state]; place < states.start[state + 1]; place++) {
                addProduct(added + states.afterRepeat[place], 1, byPart[states.part[place]]);
            }
        }
    }

    /** Only the total matters now, so each state keeps all its outcomes. This step is half of the whole pass. */
    @Override
    public void failLast(int failure, Jet[] byPart) {
        for (int state = 0; state < states.count(failure - 1); state++) {
            factor.copy(byPart[failure - 1]);
            int originals = sockets - 1 - states.size(state);
            if (originals > 0) {
                factor.add(originals, byPart[0]);
            }
            for (int place = states.start[state]; place < states.start[state + 1]; place++) {
                factor.add(1, byPart[states.part[place]]);
            }
            take(state);
            addProduct(state, 1, factor);
        }
    }

    /** Adds the derivatives of the logarithm of the total weight to a jet. */
    void addLogDerivativesTo(Jet out) {
        Jet total = factor;
        total.clear();
        for (int state = 0; state < cells.length / width; state++) {
            if (weight(state) > 0) {
                take(state);
                total.add(1, held);
            }
        }
        out.addLogDerivatives(total);
    }

    /** Moves a state's entries into {@link #held}. */
    private void take(int state) {
        held.take(cells, width * state);
    }

    private void addProduct(int state, double times, Jet g) {
        held.addProductTo(cells, width * state, times, g);
    }
}
