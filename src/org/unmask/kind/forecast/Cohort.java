package org.unmask.kind.forecast;

import org.unmask.data.history.History;
import org.unmask.inference.Model;

/**
 * Units that are alike and work today, or will be shipped.
 *
 * @param age today's, or that at which they enter service
 * @param delay how many periods pass before they enter service
 * @param history null unless this is one system whose failures so far are known
 */
public record Cohort<M extends Model>(
        String name, double age, long count, int delay, UnitConfiguration<M> configuration, History history) {
    public static <M extends Model> Cohort<M> of(
            String name, double age, long count, int delay, UnitConfiguration<M> configuration) {
        return new Cohort<>(name, age, count, delay, configuration, null);
    }

    public static <M extends Model> Cohort<M> of(History history) {
        return new Cohort<>(history.system(), history.end(), 1, 0, new UnitConfiguration.AsModelled<>(), history);
    }
}
