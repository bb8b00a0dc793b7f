package org.unmask.model.masked.sarhan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.life.Families;
import org.unmask.life.Family;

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
record LfrPair(double[] firstOnly, double[] secondOnly, double[] either, double exposure, double ageing) {
    /** With more failures than this, the closed form costs more than it is worth. */
    private static final int MOST_FAILURES = 100_000;

    /** Empty unless the data, whose components have these families, are of this form. */
    static Optional<LfrPair> of(LifeData data, List<Family> families) {
        if (!families.equals(List.of(Families.LFR, Families.LFR))
                || data.failures() > MOST_FAILURES
                || IntStream.range(0, data.size()).anyMatch(row -> data.status(row) == LifeStatus.FAILED_BEFORE)) {
            return Optional.empty();
        }
        return Optional.of(
                new LfrPair(ages(data, 0), ages(data, 1), ages(data, 0, 1), exposure(data, 1), exposure(data, 2)));
    }

    private static double[] ages(LifeData data, int... candidates) {
        return IntStream.range(0, data.size())
                .filter(row -> Arrays.equals(data.candidates(row), candidates))
                .flatMap(row -> IntStream.generate(() -> row).limit(data.count(row)))
                .mapToDouble(data::time)
                .toArray();
    }

    private static double exposure(LifeData data, int power) {
        IntToDoubleFunction ofRow =
                row -> data.count(row) * (Math.pow(data.time(row), power) - Math.pow(data.entry(row), power));
        return IntStream.range(0, data.size()).mapToDouble(ofRow).sum() / power;
    }

    int failures() {
        return firstOnly.length + secondOnly.length + either.length;
    }
}
