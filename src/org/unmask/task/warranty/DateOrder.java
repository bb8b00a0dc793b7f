package org.unmask.task.warranty;

/** The order of day, month and year in a date such as 03/04/2025. */
public enum DateOrder {
    /** The only order that fits all dates in the column. */
    AUTO,
    DMY,
    MDY,
    YMD
}
