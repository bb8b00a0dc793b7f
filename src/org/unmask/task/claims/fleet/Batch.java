package org.unmask.task.claims.fleet;

import org.unmask.task.warranty.Units;

/**
 * Units that have all their dates in common. A date that is not known is {@link #NEVER}.
 *
 * @param firstReport the day on which the database learnt of their first claim
 */
public record Batch(int produced, int inService, int retired, int firstReport, double count) {
    public static final int NEVER = Units.NO_DAY;

    /** The day that decides the lot: that of production, or else of entering service. */
    public int built() {
        return Math.min(produced, inService);
    }

    public boolean isDated() {
        return inService != NEVER;
    }

    public boolean hasClaim() {
        return firstReport != NEVER;
    }

    Batch withCount(double other) {
        return new Batch(produced, inService, retired, firstReport, other);
    }
}
