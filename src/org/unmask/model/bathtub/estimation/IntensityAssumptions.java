package org.unmask.model.bathtub.estimation;

import java.util.OptionalDouble;
import org.unmask.inference.FixedValues;

/**
 * What a fit takes as given, whatever the form of its intensity.
 *
 * @param maxBeta2 the steepest wear-out
 * @param frailty whether systems may differ by a gamma factor
 */
public record IntensityAssumptions(double maxBeta2, boolean frailty, RepairEffect repair, FixedValues fixed) {
    /** Like systems, minimal repairs, and nothing fixed. */
    public static IntensityAssumptions plain(double maxBeta2) {
        return new IntensityAssumptions(maxBeta2, false, RepairEffect.MINIMAL, FixedValues.NONE);
    }

    public boolean isPlain() {
        return !frailty && repair == RepairEffect.MINIMAL && fixed.isEmpty();
    }

    public OptionalDouble valueOf(IntensityParameter parameter) {
        return fixed.isEmpty() ? OptionalDouble.empty() : fixed.valueOf("", parameter.id());
    }

    IntensityAssumptions noSteeperThan(double beta2) {
        return new IntensityAssumptions(Math.min(beta2, maxBeta2), frailty, repair, fixed);
    }
}
