package org.unmask.model.bathtub.estimation;

/**
 * The early or the wear-out phase at a fixed change point, for one fleet. Its intensity is a multiple of a kernel
 * that has one shape parameter.
 */
sealed interface Phase permits EarlyPhase, WearOutPhase {
    double changePoint();

    /** The index of the first failure age in the phase. */
    int from();

    /** The index that follows that of the last failure age in the phase. */
    int to();

    /** Writes the kernel at one of the phase's failure ages. */
    void kernel(int failure, double shape, ShapeDerivatives out);

    /** The integral of the kernel over all the time for which the fleet was observed. */
    ShapeDerivatives integral(double shape);

    default boolean hasFailures() {
        return from() < to();
    }
}
