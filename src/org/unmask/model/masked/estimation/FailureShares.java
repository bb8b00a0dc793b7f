package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.unmask.data.life.LifeData;
import org.unmask.life.Lifetime;
import org.unmask.system.ComponentModel;

/**
 * How the failures divide among the components.
 *
 * @param failures how many each component caused
 * @param sole in how many it is the only candidate
 * @param atTheEnd how many of the failures it caused may be later than any age at which a system was seen working
 * @param logAges the mean log age of those it caused
 */
public record FailureShares(double[] failures, double[] sole, double[] atTheEnd, double[] logAges) {
    private static final double NONE = 1e-4;
    private static final double NEARLY_ALL = 0.99;

    /** B90 over B10 for a Weibull shape of about 3,000. */
    private static final double NARROW = 1.001;

    /** Each failure split evenly among its candidates. */
    static FailureShares even(LifeData data) {
        return of(data, row -> {
            double[] shares = new double[data.candidates(row).length];
            Arrays.fill(shares, 1.0 / shares.length);
            return shares;
        });
    }

    public static FailureShares under(ComponentModel model, LifeData data, SeriesForm form) {
        FailureShares shares = of(data, new RowProbabilities(data, form, model)::causes);
        for (int j = 0; j < shares.failures.length && !form.design().isEmpty(); j++) {
            // Effects can stretch a few failures of any ages onto one.
            Lifetime life = model.components().get(j).life();
            boolean isNarrow = life.quantile(0.9) < NARROW * life.quantile(0.1);
            shares.atTheEnd[j] = isNarrow ? shares.failures[j] : shares.atTheEnd[j];
        }
        return shares;
    }

    private static FailureShares of(LifeData data, IntFunction<double[]> causes) {
        int m = data.components().size();
        var result = new FailureShares(new double[m], new double[m], new double[m], new double[m]);
        double lastWorking = 0;
        for (int row = data.size() - 1; row >= 0 && data.time(row) > lastWorking; row--) {
            lastWorking = Math.max(lastWorking, data.lastOk(row));
        }
        for (int row = 0; row < data.size(); row++) {
            if (data.status(row).isFailure()) {
                result.add(data, row, causes.apply(row), data.time(row) >= lastWorking);
            }
        }
        Arrays.setAll(result.logAges, j -> result.failures[j] > 0 ? result.logAges[j] / result.failures[j] : 0);
        return result;
    }

    private void add(LifeData data, int row, double[] shares, boolean last) {
        double weight = data.count(row);
        int[] candidates = data.candidates(row);
        double age = PooledWeibull.typicalAge(data, row);
        double logAge = Math.log(age > 0 ? age : data.oldestAge());
        for (int i = 0; i < candidates.length; i++) {
            int j = candidates[i];
            failures[j] += weight * shares[i];
            sole[j] += candidates.length == 1 ? weight : 0;
            atTheEnd[j] += last ? weight * shares[i] : 0;
            logAges[j] += weight * shares[i] * logAge;
        }
    }

    /** Whether the component's hazard has gone to zero. */
    boolean isAbsent(int component) {
        return failures[component] < NONE;
    }

    /**
     * Whether the component explains only the last failures, so that the likelihood rises without end as its life
     * narrows to one age. If no failure came earlier, that is so for the whole system rather than for a component.
     */
    boolean isSpike(int component) {
        return !isAbsent(component)
                && atTheEnd[component] > NEARLY_ALL * failures[component]
                && Arrays.stream(failures).sum() - Arrays.stream(atTheEnd).sum() > 0.5;
    }
}
