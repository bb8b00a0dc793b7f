package org.unmask.table;

/**
 * A column whose values tell units apart, such as a temperature or a plant, and how its cells are to be read.
 *
 * @param above what every number must exceed, such as 0 for one whose logarithm is taken
 */
public record CovariateColumn(String name, Holds holds, double above) {
    public CovariateColumn(String name, Holds holds) {
        this(name, holds, Double.NEGATIVE_INFINITY);
    }

    /** What its cells are taken for. */
    public enum Holds {
        NUMBERS,
        /** Names, even if they are written as numbers. */
        LEVELS,
        /** Numbers if most of the cells are numbers, and otherwise levels. */
        EITHER
    }
}
