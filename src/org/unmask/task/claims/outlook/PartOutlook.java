package org.unmask.task.claims.outlook;

import java.util.List;
import java.util.Optional;
import org.unmask.task.claims.rate.ClaimRate;
import org.unmask.task.forecast.CountPrediction;

/**
 * All that is said of one part, or of all together.
 *
 * @param monthly the claims within each month of the forecast
 * @param cumulative those from the as-of date to the end of each month
 * @param toCome empty unless cover ends, as is the reserve, which adds the unreported claims
 */
public record PartOutlook(
        String part,
        ClaimRate rate,
        ClaimCost cost,
        List<CountPrediction> monthly,
        List<Priced> cumulative,
        Priced unreported,
        Optional<Priced> toCome,
        Optional<Priced> reserve,
        List<LotCheck> lots) {
    /** Claims, with their cost. */
    public record Priced(CountPrediction count, CostPrediction cost) {}

    /** The claims of the whole forecast. */
    public Priced total() {
        return cumulative.get(cumulative.size() - 1);
    }

    public PartOutlook named(String other) {
        return new PartOutlook(other, rate, cost, monthly, cumulative, unreported, toCome, reserve, lots);
    }
}
