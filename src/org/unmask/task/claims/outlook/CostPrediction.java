package org.unmask.task.claims.outlook;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.unmask.numerics.GammaQuantile;
import org.unmask.numerics.Roots;
import org.unmask.numerics.StandardNormal;
import org.unmask.task.forecast.CountPrediction;

/** The cost of claims to come. All is NaN where no cost is known. */
public record CostPrediction(double expected, double lower, double upper) {
    /** One part's share of it. */
    record Share(PredictedClaims claims, ClaimCost cost) {}

    /**
     * Given the mean count, the cost is taken as gamma. Its variance comes from the count, the spread of the costs, the
     * error of their means, and the uncertain mix of dear and cheap parts.
     */
    static CostPrediction of(
            PredictedClaims all, List<Share> shares, Window window, CountPrediction count, double confidence) {
        double expected = shares.stream()
                .mapToDouble(share -> window.sum(share.claims.expected()) * share.cost.mean())
                .sum();
        if (!(expected > 0)) {
            return new CostPrediction(expected, expected, expected);
        }
        double mean = expected / count.expected();
        double perClaim = (all.repeats().dispersion(window.days()) - 1) * mean * mean;
        double relative = 0;
        for (Share share : shares) {
            double part = window.sum(share.claims.expected()) / count.expected();
            ClaimCost cost = share.cost;
            perClaim += part * (cost.variance() + cost.mean() * cost.mean());
            relative += part * part * cost.errorVariance();
            if (shares.size() > 1) {
                double[] means = share.claims.means(window);
                double deviation = (means[means.length * 84 / 100] - means[means.length * 16 / 100]) / 2;
                relative += Math.pow(deviation / count.expected() * (cost.mean() - mean), 2);
            }
        }
        double[] counts = all.means(window);
        double[] scales = new double[counts.length];
        for (int i = 0; i < counts.length; i++) {
            scales[i] = (perClaim + counts[i] * relative) / mean;
        }
        DoubleUnaryOperator cdf = cost -> IntStream.range(0, counts.length)
                .mapToDouble(i -> counts[i] > 1e-9
                        ? StandardNormal.cdf(GammaQuantile.z(counts[i] * mean / scales[i], cost / scales[i]))
                        : 1)
                .average()
                .orElseThrow();
        double tail = (1 - confidence) / 2;
        double lower = count.lower() == 0 ? 0 : quantile(cdf, tail, expected);
        double upper = quantile(cdf, 1 - tail, expected);
        return new CostPrediction(
                expected, Math.min(lower, expected), Math.max(upper, count.expected() < 1 ? mean : expected));
    }

    private static double quantile(DoubleUnaryOperator cdf, double probability, double guess) {
        return cdf.applyAsDouble(1e-6 * guess) >= probability ? 0 : Roots.invert(cdf, probability, guess);
    }
}
