package org.unmask.task.claims.outlook;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unmask.task.claims.fleet.ClaimRecord;

/**
 * What one claim of a part costs. All is NaN where nothing is known.
 *
 * @param variance between claims
 * @param errorVariance that of the estimated mean
 * @param isRecent whether only the last year's claims were used, because the earlier ones cost something else
 */
public record ClaimCost(double mean, double variance, double errorVariance, boolean isRecent) {
    /** A part with fewer costs takes its spread at least from all parts. */
    private static final int FEW = 20;

    private static final double CLEAR_CHANGE = 3;

    static ClaimCost given(double cost) {
        return new ClaimCost(cost, 0, 0, false);
    }

    /** From the claims that have a cost, or else the usual one. */
    static ClaimCost of(List<ClaimRecord> claims, int asOf, ClaimCost usual) {
        List<ClaimRecord> priced =
                claims.stream().filter(claim -> !Double.isNaN(claim.cost())).toList();
        if (priced.isEmpty()) {
            return new ClaimCost(usual.mean, usual.variance, usual.variance + usual.errorVariance, false);
        }
        Map<Boolean, List<ClaimRecord>> byRecency =
                priced.stream().collect(Collectors.partitioningBy(claim -> claim.day() > asOf - 365));
        if (Math.min(byRecency.get(true).size(), byRecency.get(false).size()) >= 5 * FEW) {
            ClaimCost recent = ofAll(byRecency.get(true), usual);
            ClaimCost earlier = ofAll(byRecency.get(false), usual);
            double error = Math.sqrt(ofAll(priced, usual).variance
                    * (1.0 / byRecency.get(true).size()
                            + 1.0 / byRecency.get(false).size()));
            if (Math.abs(recent.mean - earlier.mean) > CLEAR_CHANGE * error + 1e-6 * recent.mean) {
                return new ClaimCost(recent.mean, recent.variance, recent.errorVariance, true);
            }
        }
        return ofAll(priced, usual);
    }

    private static ClaimCost ofAll(List<ClaimRecord> priced, ClaimCost usual) {
        double count = priced.stream().mapToDouble(ClaimRecord::count).sum();
        double mean = priced.stream().mapToDouble(ClaimRecord::cost).sum() / count;
        double squares = priced.stream()
                .mapToDouble(claim -> claim.count() * Math.pow(claim.cost() / claim.count() - mean, 2))
                .sum();
        double variance = squares / Math.max(1, count - 1);
        if (priced.size() < FEW) {
            double relative = usual.variance > 0 ? usual.variance / (usual.mean * usual.mean) : 1;
            variance = (squares + 2 * relative * mean * mean) / (count + 1);
        }
        return new ClaimCost(mean, variance, variance / priced.size(), false);
    }
}
