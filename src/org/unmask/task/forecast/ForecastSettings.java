package org.unmask.task.forecast;

import java.util.List;
import java.util.OptionalDouble;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/**
 * The settings of Reliability Forecast.
 *
 * @param confidence the level of the prediction limits
 * @param serviceLevel the chance that the spares suffice
 * @param seed plays a role only where it is unknown which socket a failure was in
 */
public record ForecastSettings(
        FleetSettings fleet, Outlook outlook, double confidence, double serviceLevel, Costs costs, long seed) {

    public static final ForecastSettings DEFAULTS =
            new ForecastSettings(FleetSettings.DEFAULTS, Outlook.DEFAULTS, 0.9, 0.95, Costs.UNKNOWN, 1);

    /**
     * The time ahead, and how the fleet changes in it.
     *
     * @param period the length of one period, in the model's unit of age
     * @param ageLimit the age from which a unit's failures no longer count, such as the end of its warranty
     * @param shipments the new units that enter each group at the start of periods 1, 2 and so on
     */
    public record Outlook(double period, int periods, OptionalDouble ageLimit, List<Long> shipments) {
        public static final Outlook DEFAULTS = new Outlook(30, 12, OptionalDouble.empty(), List.of());
        public static final int MOST_PERIODS = 500;

        private static final String SHIPMENTS = "the shipments (--shipments)";
        private static final double MOST_UNITS = 1e12;

        public Outlook {
            String length = "the length of a period (--period)";
            Require.positive(period, length);
            Require.that(period >= 1e-100 && period <= 1e100, length, "from 1e-100 to 1e100", period);
            Require.between(periods, 1, MOST_PERIODS, "the number of periods (--periods)");
            ageLimit.ifPresent(age -> Require.positive(age, "the age limit (--age-limit)"));
            shipments.forEach(units -> Require.between(units, 0, (long) MOST_UNITS, SHIPMENTS));
            shipments = List.copyOf(shipments);
            if (shipments.size() > periods) {
                throw new InputException(
                        "There are shipments (--shipments) for %s, but the forecast has only %s (--periods)."
                                .formatted(Text.count(shipments.size(), "period"), periods),
                        "Give one number for each period, without thousands separators.");
            }
        }

        /** Reads shipments as users type them: {@code 100, 120, 120}. */
        public static List<Long> parseShipments(String text) {
            List<Double> numbers = Require.numbers(text, SHIPMENTS);
            numbers.forEach(units -> Require.that(units == Math.rint(units), SHIPMENTS, "a whole number", units));
            return numbers.stream().map(Double::longValue).toList();
        }
    }

    /**
     * What things cost, in any one currency.
     *
     * @param failure all that one failure costs, its replacement or repair included
     * @param planned a replacement before failure; if it is given, the best age for one is sought
     */
    public record Costs(OptionalDouble failure, OptionalDouble planned) {
        public static final Costs UNKNOWN = new Costs(OptionalDouble.empty(), OptionalDouble.empty());

        public Costs {
            failure.ifPresent(cost -> Require.positive(cost, "the cost of a failure (--failure-cost)"));
            planned.ifPresent(cost -> Require.positive(cost, "the cost of a planned replacement (--planned-cost)"));
            if (planned.isPresent() && failure.isEmpty()) {
                throw new InputException(
                        "The cost of a planned replacement (--planned-cost) has nothing to be weighed against.",
                        "Set the cost of a failure (--failure-cost) too.");
            }
        }
    }

    public ForecastSettings {
        requireLevel(confidence, "the level of the prediction limits (--confidence)");
        requireLevel(serviceLevel, "the service level (--service-level)");
    }

    private static void requireLevel(double level, String setting) {
        Require.that(level > 0 && level <= 0.9999, setting, "above 0 and at most 0.9999", level);
    }

    public ForecastSettings withOutlook(Outlook other) {
        return new ForecastSettings(fleet, other, confidence, serviceLevel, costs, seed);
    }

    public ForecastSettings withCosts(Costs other) {
        return new ForecastSettings(fleet, outlook, confidence, serviceLevel, other, seed);
    }
}
