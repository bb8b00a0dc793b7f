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
        LifeStatus status, double time, double lastOk, double entry, long count, List<String> candidates) {}
