package org.unmask.numerics;

/**
 * An exponential life that is known to have ended within a span. The argument x is the rate times the span, and results
 * are in units of the span. The closed forms lose digits for small x, where their series are used.
 */
public final class TruncatedExponential {
    private static final double SMALL = 0.1;

    private TruncatedExponential() {}

    /** 1 / x - 1 / (exp(x) - 1). */
    public static double mean(double x) {
        double square = x * x;
        return x < SMALL
                ? 0.5 - x * (1.0 / 12 - square * (1.0 / 720 - square * (1.0 / 30240 - square / 1209600)))
                : 1 / x - 1 / (Math.exp(x) - 1);
    }

    /** Minus the derivative of the mean. */
    public static double variance(double x) {
        double square = x * x;
        if (x < SMALL) {
            return 1.0 / 12 - square * (1.0 / 240 - square * (1.0 / 6048 - square / 172800));
        }
        double inverse = 1 / (Math.exp(x) - 1);
        return 1 / square - inverse * (1 + inverse);
    }

    /** 1 - exp(-x): the probability that the life ends within the span. */
    public static double probability(double x) {
        return x < SMALL ? x / (1 + x * (1 - mean(x))) : 1 - Math.exp(-x);
    }
}
