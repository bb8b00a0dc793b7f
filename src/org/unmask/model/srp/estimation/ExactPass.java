package org.unmask.model.srp.estimation;

import java.util.Arrays;
import org.unmask.execution.Execution;
import org.unmask.life.Jet;

/**
 * One system's likelihood: the sum over all assignments of its failures to its sockets (Zhang et al.), by a forward
 * pass over {@link SocketStates}.
 *
 * <p>Every weight already includes each part's survival up to a checkpoint. When a part fails, its survival from then
 * to the checkpoint is divided out again, so a failure multiplies a state's weight by a factor that depends on the part
 * alone. The checkpoint is the end of observation if those factors stay within the range of a double; in a long history
 * it moves forward in stages.
 */
final class ExactPass {
    /** The most cumulative hazard that the parts of a system, together, may gain on the way to the next checkpoint. */
    private static final double MOST_HAZARD_AHEAD = 400;

    private static final double NEGLIGIBLE = 1e-250;
    private static final int STATES_BETWEEN_CHECKS = 1 << 14;

    private final InstalledParts parts;
    private final SocketStates states;
    private final StateWeights weights;

    /** Each part's cumulative hazard at the checkpoint. */
    private final Jet[] atCheckpoint;

    private final Jet[] factors;

    /** Parts that no state with any weight holds; their hazards may have overflowed. */
    private final boolean[] gone;

    /** The logarithm of the factor that all states share. */
    private final Jet common;

    private final Jet scratch;
    private double checkpoint;

    private ExactPass(InstalledParts parts, SocketStates states, StateWeights weights) {
        this.parts = parts;
        this.states = states;
        this.weights = weights;
        this.atCheckpoint = Jet.zeros(parts.failures() + 1, parts.dimension());
        this.factors = Jet.zeros(parts.failures() + 1, parts.dimension());
        this.common = new Jet(parts.dimension());
        this.scratch = new Jet(parts.dimension());
        this.gone = new boolean[parts.failures() + 1];
        checkpoint = nextCheckpoint(1);
        parts.differentiate(0, checkpoint, scratch, atCheckpoint[0]);
        common.add(-parts.sockets(), atCheckpoint[0]);
    }

    /**
     * Leaves the weights proportional to each final state's probability. Returns the log-likelihood, with the
     * derivatives of the part of it that the weights do not carry.
     */
    static Jet run(InstalledParts parts, SocketStates states, StateWeights weights, Execution execution) {
        var pass = new ExactPass(parts, states, weights);
        for (int failure = 1; failure <= parts.failures() + 1 && pass.common.value > -Double.MAX_VALUE; failure++) {
            if (states.count(failure - 1) * (long) failure > STATES_BETWEEN_CHECKS) {
                execution.checkCancelled();
            }
            if (parts.time(failure) > pass.checkpoint) {
                pass.moveCheckpoint(failure);
            }
            if (failure <= parts.failures()) {
                pass.fail(failure);
            }
        }
        double value = pass.common.value + Math.log(pass.total(parts.failures())) + parts.logJacobian();
        pass.common.value = Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
        return pass.common;
    }

    private void fail(int failure) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int part = parts.oldest(failure); part < failure; part++) {
            Jet factor = factors[part];
            factor.value = Double.NEGATIVE_INFINITY;
            if (!gone[part] && parts.canFail(part, failure)) {
                parts.differentiate(part, parts.time(failure), factor, scratch);
                factor.add(-1, scratch);
                factor.add(1, atCheckpoint[part]);
                largest = Math.max(largest, factor.value);
            }
        }
        parts.differentiate(failure, checkpoint, scratch, atCheckpoint[failure]);
        common.add(-1, atCheckpoint[failure]);
        if (failure == 1) {
            common.add(1, factors[0]);
            common.value += Math.log(parts.sockets());
            return;
        }
        double shift = largest + Math.log(total(failure - 1));
        for (int part = parts.oldest(failure); part < failure; part++) {
            factors[part].exponentiate(Math.exp(factors[part].value - shift));
        }
        common.value += shift;
        if (failure == parts.failures() && checkpoint == parts.history().end()) {
            weights.failLast(failure, factors);
        } else {
            weights.fail(failure, factors);
        }
    }

    /** Includes the survival of every part in place up to a new checkpoint, at or after this failure. */
    private void moveCheckpoint(int failure) {
        checkpoint = nextCheckpoint(failure);
        Jet[] extra = factors;
        for (int part = parts.oldest(failure); part < failure; part++) {
            if (!gone[part]) {
                parts.differentiate(part, checkpoint, scratch, extra[part]);
                extra[part].add(-1, atCheckpoint[part]);
                atCheckpoint[part].add(1, extra[part]);
            }
        }
        int count = states.count(failure - 1);
        double largest = Double.NEGATIVE_INFINITY;
        for (int state = 0; state < count; state++) {
            if (weights.weight(state) > 0) {
                largest = Math.max(largest, Math.log(weights.weight(state)) + logSurvival(state, extra).value);
            }
        }
        common.add(-1, extra[failure - 1]);
        common.value += largest;
        Arrays.fill(gone, parts.oldest(failure), failure - 1, true);
        for (int state = 0; state < count; state++) {
            double weight = weights.weight(state);
            double after = weight > 0 ? Math.exp(Math.log(weight) + logSurvival(state, extra).value - largest) : 0;
            boolean kept = after > NEGLIGIBLE && weight > NEGLIGIBLE;
            weights.multiply(state, kept ? after / weight : 0, scratch);
            if (kept) {
                markHeld(state);
            }
        }
    }

    /** The log survival of a state's parts other than the newest, left in the scratch jet. */
    private Jet logSurvival(int state, Jet[] extra) {
        scratch.clear();
        int originals = parts.sockets() - 1 - states.size(state);
        if (originals > 0) {
            scratch.add(-originals, extra[0]);
        }
        for (int place = states.start[state]; place < states.start[state + 1]; place++) {
            scratch.add(-1, extra[states.part[place]]);
        }
        return scratch;
    }

    private void markHeld(int state) {
        gone[0] &= states.size(state) == parts.sockets() - 1;
        for (int place = states.start[state]; place < states.start[state + 1]; place++) {
            gone[states.part[place]] = false;
        }
    }

    /** The end if that is within reach, else a failure time that is, and at least that of the next failure. */
    private double nextCheckpoint(int failure) {
        int last = parts.failures() + 1;
        while (last > failure && !isWithinReach(failure, parts.time(last))) {
            last = (failure + last) / 2;
        }
        return parts.time(last);
    }

    private boolean isWithinReach(int failure, double time) {
        double allowed = MOST_HAZARD_AHEAD / Math.min(parts.sockets(), parts.failures());
        for (int part = parts.oldest(failure); part <= failure; part++) {
            if (!gone[part] && !(parts.cumulativeHazard(part, time) - atCheckpoint[part].value <= allowed)) {
                return false;
            }
        }
        return true;
    }

    private double total(int failures) {
        double total = 0;
        for (int state = 0; state < states.count(failures); state++) {
            total += weights.weight(state);
        }
        return total;
    }
}
