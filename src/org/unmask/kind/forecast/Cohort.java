package org.unmask.kind.forecast;

import org.unmask.data.history.History;
import org.unmask.inference.Model;

/**
 * Units that are alike and work today, or will be shipped.
 *
 * @param age today's, or that at which they enter service
 * @param delay how many periods pass before they enter service
 * @param history null unless this is one system whose failures so far are known
 * @param coverEnd the age from which their failures no longer count; infinite if there is none
 */
public record Cohort<M extends Model>(
        String name,
        double age,
        long count,
        int delay,
        UnitConfiguration<M> configuration,
        History history,
        double coverEnd) {
    public static <M extends Model> Cohort<M> of(
            String name, double age, long count, int delay, UnitConfiguration<M> configuration) {
        return new Cohort<>(name, age, count, delay, configuration, null, Double.POSITIVE_INFINITY);
    }

    public static <M extends Model> Cohort<M> of(History history) {
        return new Cohort<>(
                history.system(),
                history.end(),
                1,
                0,
                new UnitConfiguration.AsModelled<>(),
                history,
                Double.POSITIVE_INFINITY);
    }

    public Cohort<M> coveredUntil(double end) {
        return new Cohort<>(name, age, count, delay, configuration, history, end);
    }

    public Cohort<M> withCount(long units) {
        return new Cohort<>(name, age, units, delay, configuration, history, coverEnd);
    }

    /** Whether their cover has yet to end. */
    public boolean isCovered() {
        return age < coverEnd;
    }
}
