package org.unmask.task.forecast;

/** What the rows of the fleet's table are. */
public enum FleetKind {
    /** {@link #FITTED} if the table tells failures from survivors, and {@link #AGES} if it has a column "age". */
    AUTO,
    /** The history table or life table that such a model is fitted to. */
    FITTED,
    /** Units that work today, by age. */
    AGES
}
