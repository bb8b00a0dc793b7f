package org.unmask.task.claims;

import java.util.Locale;
import org.unmask.task.claims.outlook.CostPrediction;
import org.unmask.task.forecast.CountPrediction;

/** Counts, costs and factors as they stand in the sentences of Claims Forecast. */
final class Amounts {
    private Amounts() {}

    /** "1,204", or "0.4" for less than 10. */
    static String of(double amount) {
        return amount >= 9.95 || amount == Math.rint(amount)
                ? String.format(Locale.ROOT, "%,.0f", amount)
                : tenths(amount);
    }

    /** "2.5", or "0.04" for less than a half. */
    static String tenths(double factor) {
        return String.format(Locale.ROOT, factor < 0.5 ? "%.2f" : "%.1f", factor);
    }

    /** "12%", or "0.4%" for less than a tenth. */
    static String percent(double share) {
        return of(100 * share) + "%";
    }

    /** "120 claims (100 to 141)". */
    static String claims(CountPrediction count) {
        return "%s claims (%s to %s)".formatted(of(count.expected()), of(count.lower()), of(count.upper()));
    }

    /** ", costing 4,800 (3,900 to 5,800)", or nothing if no cost is known. */
    static String costing(CostPrediction cost) {
        return Double.isNaN(cost.expected())
                ? ""
                : ", costing %s (%s to %s)".formatted(of(cost.expected()), of(cost.lower()), of(cost.upper()));
    }
}
