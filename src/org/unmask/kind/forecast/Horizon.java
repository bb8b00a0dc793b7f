package org.unmask.kind.forecast;

/**
 * The time that a forecast covers.
 *
 * @param period the length of one period, in the model's unit of age
 * @param ageLimit the age from which a unit's failures no longer count; infinite if there is none
 */
public record Horizon(double period, int periods, double ageLimit) {
    /** For how long a unit is at risk within the first so many periods, if it joins after {@code delay} of them. */
    double exposure(double age, int delay, int elapsed) {
        return Math.max(0, Math.min((elapsed - delay) * period, ageLimit - age));
    }

    /** For how long the cohort is at risk within the first so many periods. */
    public double exposure(Cohort<?> cohort, int elapsed) {
        return Math.max(0, Math.min(exposure(cohort.age(), cohort.delay(), elapsed), cohort.coverEnd() - cohort.age()));
    }

    /** For how long the cohort is at risk in all. */
    public double exposure(Cohort<?> cohort) {
        return exposure(cohort, periods);
    }

    /** Whether the end of its own cover shortens the cohort's time at risk. */
    public boolean endsCover(Cohort<?> cohort) {
        return exposure(cohort) < exposure(cohort.age(), cohort.delay(), periods);
    }
}
