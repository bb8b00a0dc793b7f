package org.unmask.model.srp.estimation;

import org.unmask.life.Jet;

/** State weights with their first and second derivatives, laid out six to a state in the order of a {@link Jet}. */
final class DifferentiatedWeights implements StateWeights {
    private static final int WIDTH = 6;

    private final SocketStates states;
    private final int sockets;
    private final double[] cells;
    private final Jet held = new Jet();
    private final Jet factor = new Jet();

    DifferentiatedWeights(SocketStates states, int sockets, int failures) {
        this.states = states;
        this.sockets = sockets;
        this.cells = new double[WIDTH * states.count(failures)];
        cells[0] = 1;
    }

    @Override
    public double weight(int state) {
        return cells[WIDTH * state];
    }

    @Override
    public void multiply(int state, double value, Jet logarithm) {
        take(state);
        if (value > 0) {
            Jets.exponentiate(value, logarithm, factor);
            addProduct(state, 1, factor);
        }
    }

    @Override
    public void fail(int failure, Jet[] byPart) {
        int added = states.count(failure - 1);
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
            var any = new Jet();
            any.add(1, byPart[failure - 1]);
            int originals = sockets - 1 - states.size(state);
            if (originals > 0) {
                any.add(originals, byPart[0]);
            }
            for (int place = states.start[state]; place < states.start[state + 1]; place++) {
                any.add(1, byPart[states.part[place]]);
            }
            take(state);
            addProduct(state, 1, any);
        }
    }

    /** Adds the derivatives of the logarithm of the total weight to a jet. */
    void addLogDerivativesTo(Jet out) {
        var total = new Jet();
        for (int state = 0; state < cells.length / WIDTH; state++) {
            if (weight(state) > 0) {
                take(state);
                total.add(1, held);
            }
        }
        Jets.addLogDerivatives(total, out);
    }

    /** Moves a state's entries into {@link #held}. */
    private void take(int state) {
        int at = WIDTH * state;
        held.set(cells[at], cells[at + 1], cells[at + 2], cells[at + 3], cells[at + 4], cells[at + 5]);
        for (int i = 0; i < WIDTH; i++) {
            cells[at + i] = 0;
        }
    }

    private void addProduct(int state, double times, Jet g) {
        int at = WIDTH * state;
        Jet f = held;
        cells[at] += times * f.value * g.value;
        cells[at + 1] += times * (f.a * g.value + f.value * g.a);
        cells[at + 2] += times * (f.b * g.value + f.value * g.b);
        cells[at + 3] += times * (f.aa * g.value + 2 * f.a * g.a + f.value * g.aa);
        cells[at + 4] += times * (f.ab * g.value + f.a * g.b + f.b * g.a + f.value * g.ab);
        cells[at + 5] += times * (f.bb * g.value + 2 * f.b * g.b + f.value * g.bb);
    }
}
