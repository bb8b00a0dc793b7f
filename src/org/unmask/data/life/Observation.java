package org.unmask.data.life;

import java.util.List;

/**
 * One record of a life table, with {@code entry <= lastOk <= time}.
 *
 * @param lastOk the age when last seen working: below {@code time} for a system found dead, and otherwise equal to it
 * @param entry the age at which observation began
 * @param count how many systems the record stands for
 * @param candidates the components that may have caused a failure; empty if any may have, and for a survivor
 */
public record Observation(
        LifeStatus status, double time, double lastOk, double entry, long count, List<String> candidates) {

    /** One system, observed from new, that failed at this age. */
    public static Observation failed(double time, List<String> candidates) {
        return new Observation(LifeStatus.FAILED, time, time, 0, 1, candidates);
    }

    /** One system, observed from new, that failed between two inspections. */
    public static Observation failedBetween(double lastOk, double time, List<String> candidates) {
        return new Observation(LifeStatus.FAILED_BEFORE, time, lastOk, 0, 1, candidates);
    }

    /** One system, observed from new, that still worked at this age. */
    public static Observation survived(double time) {
        return new Observation(LifeStatus.SURVIVED, time, time, 0, 1, List.of());
    }
}
