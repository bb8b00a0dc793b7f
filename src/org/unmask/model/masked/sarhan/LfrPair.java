package org.unmask.model.masked.sarhan;

/**
 * All that the data say about two linear-failure-rate components in series, when every failure's age is known. The
 * likelihood is the product of the candidates' hazards at each failure, times exp(-(alpha1 + alpha2) exposure - (beta1
 * + beta2) ageing). Times are in the user's unit.
 *
 * @param firstOnly the ages of the failures that the first component is known to have caused, with ties repeated
 * @param either the ages of the masked failures
 * @param exposure the sum over all systems of time - entry
 * @param ageing the sum over all systems of (time^2 - entry^2) / 2
 */
public record LfrPair(double[] firstOnly, double[] secondOnly, double[] either, double exposure, double ageing) {
    int failures() {
        return firstOnly.length + secondOnly.length + either.length;
    }
}
