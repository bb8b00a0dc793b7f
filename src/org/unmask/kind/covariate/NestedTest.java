package org.unmask.kind.covariate;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unmask.message.Text;

/** A likelihood-ratio test of a model against a larger one that holds it in its interior. */
public record NestedTest(double statistic, int degreesOfFreedom) {
    /** Stands for a test that could not be made. */
    public static final NestedTest NONE = new NestedTest(Double.NaN, 0);

    /** A larger model that falls short of the smaller by more than this was not maximised. */
    private static final double TOLERATED_SHORTFALL = 0.5;

    /** Takes the two highest log-likelihoods, either of which may be NaN. */
    public static NestedTest of(double smaller, double larger, int degreesOfFreedom) {
        boolean valid = degreesOfFreedom > 0 && Double.isFinite(smaller) && larger > smaller - TOLERATED_SHORTFALL;
        return valid ? new NestedTest(Math.max(0, 2 * (larger - smaller)), degreesOfFreedom) : NONE;
    }

    public boolean isMade() {
        return degreesOfFreedom > 0;
    }

    public double pValue() {
        return isMade() ? RegularizedGamma.Q.value(degreesOfFreedom / 2.0, statistic / 2) : Double.NaN;
    }

    /** As it stands in a sentence: {@code p = 0.031}. */
    public String describe() {
        return pValue() < 1e-4 ? "p < 0.0001" : "p = " + Text.number(pValue());
    }
}
