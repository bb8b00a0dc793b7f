package org.unmask.model.bathtub.estimation;

/** How often a system fails whose own record is unknown: the average over all systems of its age. */
public interface MeanIntensity {
    /** Failures per system and unit of time, at an age &ge; 0. At 0 it is the limit, which may be infinite. */
    double intensity(double age);

    /** The expected number of failures of one system from new up to an age: the integral of the intensity. */
    double expected(double age);

    /** The expected number of failures of one system between two ages. */
    default double expected(double from, double to) {
        return Math.max(0, expected(to) - expected(from));
    }

    /** Minus the logarithm of the chance that a system has no failure between two ages. */
    double missionHazard(double from, double to);
}
