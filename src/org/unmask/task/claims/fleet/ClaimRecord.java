package org.unmask.task.claims.fleet;

/**
 * One claim, with the dates of its unit.
 *
 * @param unit tells the claims of one unit from the others'; {@link #IN_LOT} if the claim names a lot
 * @param built as {@link Batch#built}
 * @param reported {@link Batch#NEVER} if it is not known
 * @param count the parts that it replaced, each of which counts as a claim
 * @param cost of them all; NaN if it is not known
 * @param meter NaN if it is not known
 */
public record ClaimRecord(
        int unit,
        int built,
        int inService,
        int day,
        int reported,
        String part,
        double count,
        double cost,
        double meter) {
    public static final int IN_LOT = -1;

    public int age() {
        return day - inService;
    }

    /** The day from which the database held it. */
    public int known() {
        return reported == Batch.NEVER ? day : reported;
    }
}
