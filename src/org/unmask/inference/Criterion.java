package org.unmask.inference;

/** -2 log-likelihood plus a penalty for k parameters and n systems, in the order of their columns. Less is better. */
public enum Criterion {
    /** 2 k. */
    AIC,
    /** 2 k n / (n - k - 1), for n &gt; k + 1. */
    AICC,
    /** k log n. */
    BIC,
    /** 2 k log log n, for n &gt; 1. */
    HQIC,
    /** k (log n + 1). */
    CAIC;

    /** The criterion's value, or NaN where there are too few systems to define it. */
    public double of(double logLikelihood, int parameters, double systems) {
        double perParameter =
                switch (this) {
                    case AIC -> 2;
                    case AICC -> systems > parameters + 1 ? 2 * systems / (systems - parameters - 1) : Double.NaN;
                    case BIC -> Math.log(systems);
                    case HQIC -> systems > 1 ? 2 * Math.log(Math.log(systems)) : Double.NaN;
                    case CAIC -> Math.log(systems) + 1;
                };
        return -2 * logLikelihood + parameters * perParameter;
    }
}
