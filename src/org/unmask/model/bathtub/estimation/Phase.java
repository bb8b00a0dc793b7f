package org.unmask.model.bathtub.estimation;

/**
 * The early or the wear-out phase at a fixed change point, for one fleet. Its intensity is a multiple of a kernel
 * that has one shape parameter.
 */
abstract sealed class Phase permits EarlyPhase, WearOutPhase {
    /** The phase holds the fleet's exact failure ages from this index up to, but not including, {@link #to}. */
    final int from;

    final int to;

    private final boolean hasFailures;

    Phase(int from, int to, boolean reachesPeriod) {
        this.from = from;
        this.to = to;
        this.hasFailures = from < to || reachesPeriod;
    }

    /** Writes the kernel at one of the phase's failure ages. */
    abstract void kernel(int failure, double shape, ShapeDerivatives out);

    /** The integral of the kernel over all the time for which the fleet was observed. */
    abstract ShapeDerivatives integral(double shape);

    /** Adds a multiple of the kernel's integral from 0 to an age, times the shape. */
    abstract void addUpTo(double age, double shape, double weight, ShapeDerivatives sum);

    /** The integral of the kernel between two ages. */
    ShapeDerivatives integral(double since, double until, double shape) {
        var sum = new ShapeDerivatives();
        addUpTo(until, shape, 1, sum);
        addUpTo(since, shape, -1, sum);
        return sum.divideByShape(shape);
    }

    boolean hasFailures() {
        return hasFailures;
    }
}
