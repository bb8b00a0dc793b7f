package org.unmask.model.bathtub.estimation;

/**
 * The early or the wear-out phase at a fixed change point, for one fleet. Its intensity is a multiple of a kernel
 * that has one shape parameter.
 */
abstract sealed class Phase permits EarlyPhase, WearOutPhase {
    /** The phase holds the fleet's failure ages from this index up to, but not including, {@link #to}. */
    final int from;

    final int to;

    Phase(int from, int to) {
        this.from = from;
        this.to = to;
    }

    /** Writes the kernel at one of the phase's failure ages. */
    abstract void kernel(int failure, double shape, ShapeDerivatives out);

    /** The integral of the kernel over all the time for which the fleet was observed. */
    abstract ShapeDerivatives integral(double shape);

    boolean hasFailures() {
        return from < to;
    }
}
