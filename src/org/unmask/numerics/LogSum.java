package org.unmask.numerics;

/** A sum of positive terms that are given, and returned, as logarithms. */
public final class LogSum {
    /** A term this far below the largest does not change the sum. */
    private static final double NEGLIGIBLE = 42;

    private double largest = Double.NEGATIVE_INFINITY;
    private double sumOverLargest;

    public LogSum add(double logTerm) {
        if (logTerm > largest) {
            sumOverLargest = sumOverLargest * Math.exp(largest - logTerm) + 1;
            largest = logTerm;
        } else if (logTerm > largest - NEGLIGIBLE) {
            sumOverLargest += Math.exp(logTerm - largest);
        }
        return this;
    }

    public double value() {
        return largest + Math.log(sumOverLargest);
    }
}
