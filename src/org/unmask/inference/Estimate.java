package org.unmask.inference;

/** A value with its standard error and limits. An entry that is not finite is missing, and the status says why. */
public record Estimate(double value, double stdError, double lower, double upper, Status status) {
    /** How far an estimate can be relied on. */
    public enum Status {
        REGULAR,
        /** The value lies on the edge of what the model allows, so it has no standard error. */
        ON_BOUND,
        /** The data set no limit on one side, or on either. */
        UNBOUNDED,
        /** Other values fit the data equally well. */
        NOT_IDENTIFIED,
        /** The search for a limit failed, or there were too few replicates to give one. */
        NO_LIMITS,
        /** The quantity is infinite under the model. */
        INFINITE
    }

    public static final Estimate NOT_IDENTIFIED = bare(Double.NaN, Status.NOT_IDENTIFIED);

    /** An estimate whose status follows from which entries are finite. */
    public static Estimate of(double value, double stdError, double lower, double upper) {
        Status status = Status.REGULAR;
        if (Double.isInfinite(value)) {
            status = Status.INFINITE;
        } else if (Double.isNaN(lower) || Double.isNaN(upper)) {
            status = Status.NO_LIMITS;
        } else if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
            status = Status.UNBOUNDED;
        }
        return new Estimate(value, stdError, lower, upper, status);
    }

    /** A value that does not depend on the data, such as the reliability at age 0. */
    public static Estimate certain(double value) {
        return of(value, 0, value, value);
    }

    /** A value without standard error or limits. */
    public static Estimate bare(double value, Status status) {
        return new Estimate(value, Double.NaN, Double.NaN, Double.NaN, status);
    }

    /**
     * This estimate with other limits, which are given transformed. If they are regular, it keeps the status that it
     * had. A positive quantity whose limits reach 0 has no lower limit.
     */
    Estimate withLimits(Scale scale, double transformedLower, double transformedUpper) {
        Estimate changed = of(value, stdError, scale.back(transformedLower), scale.back(transformedUpper));
        boolean isOpen = scale == Scale.LOG && transformedLower == Double.NEGATIVE_INFINITY;
        Status kept = isOpen && status == Status.REGULAR ? Status.UNBOUNDED : status;
        return changed.status == Status.REGULAR
                ? new Estimate(value, stdError, changed.lower, changed.upper, kept)
                : changed;
    }

    /** The estimate of a positive multiple of the quantity. */
    public Estimate times(double factor) {
        return new Estimate(value * factor, stdError * factor, lower * factor, upper * factor, status);
    }
}
