package org.unmask.model.equivalent.estimation;

import java.util.Map;

/**
 * What is known of single members of a system at a record's age, or when the system stopped if that was earlier. Those
 * of which nothing is known are Tan's set U, and the others his C - U.
 *
 * @param byMember the states of those that have one, by their places among the members
 */
public record KnownStates(Map<Integer, State> byMember) {
    public static final KnownStates NONE = new KnownStates(Map.of());

    /**
     * One member's state.
     *
     * @param failedAt the age of a failure that did not stop the system, if it is known; otherwise NaN
     */
    public record State(boolean works, double failedAt) {
        public static final State WORKING = new State(true, Double.NaN);

        /** At some age, and perhaps as the one that stopped the system. */
        public static final State FAILED = new State(false, Double.NaN);

        public boolean isDated() {
            return !Double.isNaN(failedAt);
        }
    }

    public KnownStates {
        byMember = Map.copyOf(byMember);
    }

    public boolean isEmpty() {
        return byMember.isEmpty();
    }

    boolean works(int member) {
        return !isEmpty() && byMember.containsKey(member) && byMember.get(member).works;
    }

    boolean hasFailed(int member) {
        return !isEmpty() && byMember.containsKey(member) && !byMember.get(member).works;
    }

    /** NaN unless the member's failure is dated. */
    double failedAt(int member) {
        return hasFailed(member) ? byMember.get(member).failedAt : Double.NaN;
    }

    /** The age of the last dated failure, before which the system cannot have stopped; 0 if there is none. */
    double latestFailure() {
        return byMember.values().stream()
                .filter(State::isDated)
                .mapToDouble(State::failedAt)
                .max()
                .orElse(0);
    }

    private long working() {
        return byMember.values().stream().filter(State::works).count();
    }

    /** Whether a system with so many spares can still work. */
    public boolean allowsWorking(int spares) {
        return byMember.size() - working() <= spares;
    }

    /** Whether this member can have stopped a system of so many members, of which so many must work. */
    public boolean allowsStopBy(int member, int members, int required) {
        long failedEarlier = byMember.size() - working() - (hasFailed(member) ? 1 : 0);
        return !works(member)
                && Double.isNaN(failedAt(member))
                && working() < required
                && failedEarlier <= members - required;
    }
}
