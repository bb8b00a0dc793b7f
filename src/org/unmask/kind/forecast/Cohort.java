package org.unmask.kind.forecast;

import org.unmask.data.history.History;
import org.unmask.inference.Model;
import org.unmask.table.Covariates;

/**
 * Units that are alike and work today, or will be shipped.
 *
 * @param name their id; empty if they have none
 * @param row the row of the table that gives them, from 1; or 0 if no single row does
 * @param age today's, or that at which they enter service
 * @param delay how many periods pass before they enter service
 * @param history null unless this is one system whose failures so far are known
 * @param coverEnd the age from which their failures no longer count; infinite if there is none
 * @param covariates any that they lack is at its use condition. A kind of model never needs them, since it is given a
 *     model that is already theirs
 */
public record Cohort<M extends Model>(
        String name,
        long row,
        double age,
        long count,
        int delay,
        UnitConfiguration<M> configuration,
        History history,
        double coverEnd,
        Covariates covariates) {
    public static <M extends Model> Cohort<M> of(
            String name, double age, long count, int delay, UnitConfiguration<M> configuration) {
        return new Cohort<>(name, 0, age, count, delay, configuration, null, Double.POSITIVE_INFINITY, Covariates.NONE);
    }

    public static <M extends Model> Cohort<M> of(History history) {
        var asModelled = new UnitConfiguration.AsModelled<M>();
        return new Cohort<>(
                history.system(),
                0,
                history.end(),
                1,
                0,
                asModelled,
                history,
                Double.POSITIVE_INFINITY,
                history.covariates());
    }

    /** These units as one row of a table gives them. */
    public Cohort<M> inRow(long number, Covariates own) {
        return new Cohort<>(name, number, age, count, delay, configuration, history, coverEnd, own);
    }

    public Cohort<M> coveredUntil(double end) {
        return new Cohort<>(name, row, age, count, delay, configuration, history, end, covariates);
    }

    public Cohort<M> withCount(long units) {
        return new Cohort<>(name, row, age, units, delay, configuration, history, coverEnd, covariates);
    }

    public Cohort<M> withAge(double other) {
        return new Cohort<>(name, row, other, count, delay, configuration, history, coverEnd, covariates);
    }

    /** Whether their cover has yet to end. */
    public boolean isCovered() {
        return age < coverEnd;
    }
}
