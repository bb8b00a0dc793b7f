package org.unmask.task.claims.fleet;

/** The three things on which the rate of claims depends. */
public enum Dimension {
    AGE,
    LOT,
    /** The calendar month of the failure. */
    MONTH
}
