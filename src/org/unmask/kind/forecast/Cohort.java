package org.unmask.kind.forecast;

import org.unmask.data.history.History;

/**
 * Units that are alike and work today, or will be shipped.
 *
 * @param age today's, or that at which they enter service
 * @param delay how many periods pass before they enter service
 * @param history null unless this is one system whose failures so far are known
 */
public record Cohort(String name, double age, long count, int delay, Build build, History history) {
    public static Cohort of(String name, double age, long count, int delay, Build build) {
        return new Cohort(name, age, count, delay, build, null);
    }

    public static Cohort of(History history) {
        return new Cohort(history.system(), history.end(), 1, 0, new Build.Whole(), history);
    }
}
