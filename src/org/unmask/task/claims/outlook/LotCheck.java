package org.unmask.task.claims.outlook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.unmask.numerics.GammaQuantile;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Margins;
import org.unmask.task.claims.rate.ClaimRate;
import org.unmask.task.claims.rate.Trait;

/**
 * One month of production, held against the usual lot.
 *
 * @param lot its place in the grid
 * @param expected the claims that would have been reported so far, had it been a usual lot
 * @param lower the limits of its claims over that number
 */
public record LotCheck(int lot, double claims, double expected, double lower, double upper, boolean alarm) {
    /**
     * The level of all tests of a run together. It lies below the promised 5% of false alarms, since the usual rate
     * comes from a model that the same claims have chosen.
     */
    static final double FALSE_ALARMS = 0.025;

    /** The scatter between lots is estimated in coarse steps, and too low once the highest lot is set aside. */
    private static final double SCATTER_MARGIN = 1.3;

    /** However many claims there are, a lot must be this far above the usual for an alarm. */
    private static final double LEAST_RATIO = 1.1;

    public double relativeRate() {
        return claims / expected;
    }

    /**
     * Tests each lot that has been observed. The usual rate is the fleet's median, or that of the lot's own time if the
     * product has since improved; lots with an alarm are left out of it.
     *
     * @param level the chance of a false alarm that this rate's lots may have together
     */
    static List<LotCheck> of(ClaimRate rate, List<Margins> draws, Exposure exposure, double level, double confidence) {
        double[] alike =
                exposure.observed().expected(rate.factors().withoutLots()).lot();
        int[] lots =
                IntStream.range(0, alike.length).filter(lot -> alike[lot] > 0).toArray();
        double[] trend = Vectors.map(rate.lotTrend(), Math::exp);
        double usualTrend = weightedMedian(trend, alike);
        double[] claims = rate.claims().lot();
        double[] errorVariance = errorVariances(draws, exposure);
        double dispersion = rate.repeats().dispersion();
        double scatter = SCATTER_MARGIN * rate.scatter(Trait.LOT_SCATTER);
        double z = StandardNormal.criticalValue(confidence);
        var alarms = new BitSet();
        List<LotCheck> checks = new ArrayList<>();
        for (int known = -1; known < alarms.cardinality(); ) {
            known = alarms.cardinality();
            int[] sound = Arrays.stream(lots).filter(lot -> !alarms.get(lot)).toArray();
            double soundClaims =
                    Arrays.stream(sound).mapToDouble(lot -> claims[lot]).sum();
            double soundWeight = Arrays.stream(sound)
                    .mapToDouble(lot -> alike[lot] * trend[lot])
                    .sum();
            checks.clear();
            for (int lot : lots) {
                double others = soundClaims - (alarms.get(lot) ? 0 : claims[lot]) + dispersion / 2;
                double weight = soundWeight - (alarms.get(lot) ? 0 : alike[lot] * trend[lot]);
                boolean isAlone = weight <= 1e-9 * soundWeight;
                double expected =
                        isAlone ? claims[lot] : alike[lot] * Math.min(trend[lot], usualTrend) * others / weight;
                double variance = dispersion / others + errorVariance[lot] + scatter * scatter;
                double count = claims[lot] / dispersion;
                if (claims[lot] > LEAST_RATIO * expected
                        && atLeast(count, expected / dispersion, variance) < level / lots.length) {
                    alarms.set(lot);
                }
                double widening = Math.exp(
                        z * (Math.sqrt(variance - scatter * scatter + 1 / (count + 1)) - Math.sqrt(1 / (count + 1))));
                double lower = count > 0 ? GammaQuantile.at(count, -z) * dispersion / expected / widening : 0;
                double upper = GammaQuantile.at(count + 1, z) * dispersion / expected * widening;
                checks.add(new LotCheck(lot, claims[lot], expected, lower, upper, alarms.get(lot)));
            }
        }
        return checks;
    }

    /** The chance of this count or more, if it is Poisson with a gamma mean of that relative variance. */
    private static double atLeast(double count, double mean, double variance) {
        return Beta.regularizedBeta(mean * variance / (1 + mean * variance), count, 1 / variance);
    }

    /** Of the log of each lot's share of the expected claims, which the curves of age and season decide. */
    private static double[] errorVariances(List<Margins> draws, Exposure exposure) {
        double[] sums = new double[exposure.grid().lots()];
        double[] squares = new double[sums.length];
        List<Margins> some = IntStream.range(0, draws.size() / 4)
                .mapToObj(i -> draws.get(4 * i))
                .toList();
        for (Margins draw : some) {
            Margins expected = exposure.observed().expected(draw.withoutLots());
            double total = expected.total();
            for (int lot = 0; lot < sums.length; lot++) {
                double log = Math.log(expected.lot()[lot] / total + Double.MIN_NORMAL);
                sums[lot] += log / some.size();
                squares[lot] += log * log / some.size();
            }
        }
        Arrays.setAll(squares, lot -> Math.max(0, squares[lot] - sums[lot] * sums[lot]));
        return squares;
    }

    private static double weightedMedian(double[] values, double[] weights) {
        double remaining = Arrays.stream(weights).sum() / 2;
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        for (int i : order) {
            remaining -= weights[i];
            if (remaining <= 0) {
                return values[i];
            }
        }
        return values[order.get(values.length - 1)];
    }
}
