package org.unmask.inference;

import java.util.function.DoubleUnaryOperator;

/** An increasing transformation under which an estimate is nearly normal and its limits stay in range. */
public enum Scale {
    REAL(u -> u, u -> 1),
    /** Untransformed, for a quantity that may be exactly zero. */
    NON_NEGATIVE(u -> Math.max(u, 0), u -> 1),
    /** Untransformed, for a probability that may be exactly 0 or 1. */
    PROBABILITY(u -> Math.max(0, Math.min(u, 1)), u -> 1),
    LOG(Math::exp, Math::exp),
    /** The logarithm, for a share that may be exactly 1. */
    SHARE(u -> Math.exp(Math.min(u, 0)), Math::exp),
    LOGIT(u -> 1 / (1 + Math.exp(-u)), u -> 0.5 / (1 + Math.cosh(u))),
    /** Minus the logarithm of the cumulative hazard, for a reliability. */
    SURVIVAL(u -> Math.exp(-Math.exp(-u)), u -> Math.exp(-u - Math.exp(-u)));

    private final DoubleUnaryOperator back;
    private final DoubleUnaryOperator slope;

    Scale(DoubleUnaryOperator back, DoubleUnaryOperator slope) {
        this.back = back;
        this.slope = slope;
    }

    /** The natural value of a transformed one. */
    public double back(double transformed) {
        return back.applyAsDouble(transformed);
    }

    /** The transformed value of a natural one. */
    public double forward(double value) {
        return switch (this) {
            case REAL, NON_NEGATIVE, PROBABILITY -> value;
            case LOG, SHARE -> Math.log(value);
            case LOGIT -> Math.log(value) - Math.log1p(-value);
            case SURVIVAL -> -Math.log(-Math.log(value));
        };
    }

    /** The derivative of {@link #back}. */
    public double slope(double transformed) {
        return slope.applyAsDouble(transformed);
    }

    boolean isLogarithmic() {
        return this != REAL && this != NON_NEGATIVE && this != PROBABILITY;
    }
}
