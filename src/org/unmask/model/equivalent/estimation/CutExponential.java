package org.unmask.model.equivalent.estimation;

/**
 * An exponential life that is known to have ended within a span. The argument x is the rate times the span, and results
 * are in units of the span. The closed forms cancel for small x, where their series take over.
 */
final class CutExponential {
    private static final double SMALL = 0.1;

    private CutExponential() {}

    /** 1 / x - 1 / (exp(x) - 1). */
    static double mean(double x) {
        double square = x * x;
        return x < SMALL
                ? 0.5 - x * (1.0 / 12 - square * (1.0 / 720 - square * (1.0 / 30240 - square / 1209600)))
                : 1 / x - 1 / (Math.exp(x) - 1);
    }

    /** Minus the derivative of the mean. */
    static double variance(double x) {
        double square = x * x;
        if (x < SMALL) {
            return 1.0 / 12 - square * (1.0 / 240 - square * (1.0 / 6048 - square / 172800));
        }
        double inverse = 1 / (Math.exp(x) - 1);
        return 1 / square - inverse * (1 + inverse);
    }

    /** log(1 - exp(-x)): the log probability of such an end. */
    static double logProbability(double x) {
        return Math.log(x < SMALL ? x / (1 + x * (1 - mean(x))) : 1 - Math.exp(-x));
    }
}
