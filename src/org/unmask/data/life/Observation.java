package org.unmask.data.life;

import java.util.List;
import java.util.Optional;
import org.unmask.table.Covariates;

/**
 * One record of a life table, with {@code entry <= lastOk <= time}.
 *
 * @param lastOk the age when last seen working: below {@code time} for a system found dead, and otherwise equal to it
 * @param entry the age at which observation began
 * @param count how many systems the record stands for
 * @param candidates the components that may have caused a failure; empty if any may have, and for a survivor
 * @param beforeTeardown if a teardown found the cause, which is then the one candidate, those that were listed before
 */
public record Observation(
        LifeStatus status,
        double time,
        double lastOk,
        double entry,
        long count,
        List<String> candidates,
        Optional<List<String>> beforeTeardown,
        Covariates covariates) {

    /** A record without a teardown or covariates. */
    public Observation(
            LifeStatus status, double time, double lastOk, double entry, long count, List<String> candidates) {
        this(status, time, lastOk, entry, count, candidates, Optional.empty(), Covariates.NONE);
    }

    /** This failure after a teardown has found its cause among the candidates. */
    public Observation tornDown(String cause) {
        return new Observation(status, time, lastOk, entry, count, List.of(cause), Optional.of(candidates), covariates);
    }

    public Observation withCovariates(Covariates values) {
        return with(candidates, values);
    }

    Observation with(List<String> suspects, Covariates values) {
        return new Observation(status, time, lastOk, entry, count, suspects, beforeTeardown, values);
    }
}
