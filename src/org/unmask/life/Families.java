package org.unmask.life;

import java.util.List;

/** The lifetime families that can be chosen. */
public final class Families {
    public static final Family EXPONENTIAL = new Family("exponential", "exponential", Exponential.DEFINITION);
    public static final Family WEIBULL = new Family("weibull", "Weibull", Weibull.DEFINITION);
    public static final Family GAMMA = new Family("gamma", "gamma", Gamma.DEFINITION);
    public static final Family LOGNORMAL = new Family("lognormal", "lognormal", Lognormal.DEFINITION);
    public static final Family LOGLOGISTIC = new Family("loglogistic", "log-logistic", LogLogistic.DEFINITION);
    public static final Family LFR = new Family("lfr", "linear-failure-rate", LinearFailureRate.DEFINITION);

    private Families() {}

    /** In the order in which they are offered and compared. */
    public static List<Family> all() {
        return List.of(EXPONENTIAL, WEIBULL, GAMMA, LOGNORMAL, LOGLOGISTIC, LFR);
    }
}
