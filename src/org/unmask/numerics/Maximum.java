package org.unmask.numerics;

/** Where a search ended, the objective there, and whether that is a maximum to the tolerance asked for. */
public record Maximum(double[] point, Expansion expansion, boolean converged, int iterations) {
    public double value() {
        return expansion.value();
    }
}
