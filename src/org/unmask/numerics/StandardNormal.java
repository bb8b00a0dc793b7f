package org.unmask.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, exact far into both tails. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private StandardNormal() {}

    public static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }

    /** P(Z &le; z). */
    public static double cdf(double z) {
        return Erfc.value(-z / ROOT_TWO) / 2;
    }

    /** log P(Z &gt; z). */
    public static double logSurvival(double z) {
        return z < 0 ? Math.log1p(-cdf(z)) : Math.log(Erfcx.value(z / ROOT_TWO) / 2) - z * z / 2;
    }

    public static double quantile(double probability) {
        return -ROOT_TWO * InverseErfc.value(2 * probability);
    }

    /** The z for which P(|Z| &le; z) is the confidence level. */
    public static double criticalValue(double confidence) {
        return -quantile((1 - confidence) / 2);
    }
}
