package org.unmask.task.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.unmask.data.history.HistorySettings;
import org.unmask.data.life.LifeSettings;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Role;
import org.unmask.task.forecast.CountPrediction.Levels;

/**
 * The settings of Reliability Forecast. The record holds those that do not concern reading the fleet.
 *
 * @param shipments the new units that enter each group at the start of periods 1, 2 and so on
 * @param failureCost NaN if none was given
 * @param prices present if a planned replacement has a cost, so that the best age for one is sought
 * @param seed plays a role only where it is unknown which socket a failure was in
 */
public record ForecastSettings(
        Horizon horizon, List<Long> shipments, Levels levels, double failureCost, Optional<Prices> prices, long seed) {
    static final int MOST_PERIODS = 500;

    public static final Setting<Double> PERIOD = Setting.of("--period LENGTH", "Length of a period")
            .help("Length of a period, in the model's unit of age.")
            .number(30, ForecastSettings::requirePeriod);

    public static final Setting<Integer> PERIODS = Setting.of("--periods N", "Number of periods")
            .help("How many periods.")
            .whole(12, 1, MOST_PERIODS);

    public static final Setting<OptionalDouble> AGE_LIMIT = Setting.of("--age-limit AGE", "Age limit")
            .help("Count failures up to this age, such as the warranty's.")
            .optionalNumber(Require::positive);

    public static final Setting<List<Double>> SHIPMENTS = Setting.of("--shipments UNITS", "Future shipments")
            .help("New units at the start of each period, as in 100,120,120.")
            .called("the shipments")
            .numbers(ForecastSettings::requireUnits);

    public static final Setting<Double> CONFIDENCE = Setting.of("--confidence LEVEL", "Level of the limits")
            .help("Level of the prediction limits.")
            .called("the level of the prediction limits")
            .number(0.9, ForecastSettings::requireLevel);

    public static final Setting<Double> SERVICE_LEVEL = Setting.of("--service-level LEVEL", "Service level")
            .help("The chance that the spares suffice.")
            .number(0.95, ForecastSettings::requireLevel);

    public static final Setting<OptionalDouble> FAILURE_COST = Setting.of("--failure-cost COST", "Cost of a failure")
            .help("All that one failure costs.")
            .optionalNumber(Require::positive);

    public static final Setting<OptionalDouble> PLANNED_COST = Setting.of(
                    "--planned-cost COST", "Cost of a planned replacement")
            .help("Cost of a replacement before failure; gives the best age for one.")
            .optionalNumber(Require::positive);

    public static final Setting<FleetKind> FLEET_KIND = Setting.of("--fleet-kind KIND", "The fleet is")
            .help("fitted, ages, or auto to tell by the columns.")
            .called("the kind of fleet table")
            .choice(FleetKind.AUTO);

    /** Those by which units that work today are read. */
    public static final List<Setting<?>> READING = Setting.join(
            List.of(
                    FLEET_KIND,
                    HistorySettings.SOCKETS.withHelp("Sockets of a system (default: as in the model)."),
                    HistorySettings.END.withHelp("Today's age of systems whose history has no end."),
                    LifeSettings.STATUS_WORDS),
            Role.settings(FleetRoles.IN_SERVICE));

    /** In the order of the command line's help. */
    public static final List<Setting<?>> ALL = Setting.join(
            List.of(PERIOD, PERIODS, AGE_LIMIT, SHIPMENTS, CONFIDENCE, SERVICE_LEVEL),
            List.of(FAILURE_COST, PLANNED_COST, CommonSettings.SEED),
            READING,
            List.of(FleetRoles.SHIP_PERIOD.setting()));

    private static final long MOST_UNITS = 1_000_000_000_000L;

    /** Reads the settings, and checks them against each other. */
    static ForecastSettings of(Settings settings) {
        double ageLimit = settings.get(AGE_LIMIT).orElse(Double.POSITIVE_INFINITY);
        var horizon = new Horizon(settings.get(PERIOD), settings.get(PERIODS), ageLimit);
        List<Long> shipments =
                settings.get(SHIPMENTS).stream().map(Double::longValue).toList();
        if (shipments.size() > horizon.periods()) {
            String periods = Text.count(shipments.size(), "period");
            throw new InputException(
                    "There are shipments (%s) for %s, but the forecast has only %s (%s)."
                            .formatted(SHIPMENTS.option(), periods, horizon.periods(), PERIODS.option()),
                    "Give one number for each period, without thousands separators.");
        }
        var levels = new Levels(settings.get(CONFIDENCE), settings.get(SERVICE_LEVEL));
        OptionalDouble cost = settings.get(FAILURE_COST);
        long seed = settings.get(CommonSettings.SEED);
        return new ForecastSettings(
                horizon, shipments, levels, cost.orElse(Double.NaN), prices(cost, settings.get(PLANNED_COST)), seed);
    }

    /** A warning for each of these ages, and for the systems' end, that was entered with a letter, as in 30d. */
    public static List<String> ignoredUnits(Settings settings, Setting<?>... ages) {
        Map<Setting<?>, String> texts = settings.texts();
        return Stream.concat(Stream.of(ages), Stream.of(HistorySettings.END))
                .filter(age -> texts.getOrDefault(age, "").strip().matches(".*\\p{L}"))
                .map(age -> "The letter in %s (%s) is ignored: the number is taken in the model's unit of age."
                        .formatted(Text.quoted(texts.get(age).strip()), age.option()))
                .toList();
    }

    private static Optional<Prices> prices(OptionalDouble failure, OptionalDouble planned) {
        if (planned.isEmpty()) {
            return Optional.empty();
        }
        if (failure.isEmpty()) {
            throw new InputException(
                    "The cost of a planned replacement (%s) has nothing to be weighed against."
                            .formatted(PLANNED_COST.option()),
                    "Set " + FAILURE_COST + " too.");
        }
        return Optional.of(new Prices(failure.getAsDouble(), planned.getAsDouble()));
    }

    private static void requirePeriod(double length, Object setting) {
        Require.positive(length, setting);
        Require.that(length >= 1e-100 && length <= 1e100, setting, "from 1e-100 to 1e100", length);
    }

    private static void requireUnits(double units, Object setting) {
        Require.that(units == Math.rint(units), setting, "a whole number", units);
        Require.between((long) units, 0, MOST_UNITS, setting);
    }

    private static void requireLevel(double level, Object setting) {
        Require.that(level > 0 && level <= 0.9999, setting, "above 0 and at most 0.9999", level);
    }

    /** What the rows of the fleet's table are. */
    public enum FleetKind {
        /** {@link #FITTED} if the table tells failures from survivors, and {@link #AGES} if it has a column "age". */
        AUTO,
        /** The history table or life table that such a model is fitted to. */
        FITTED,
        /** Units that work today, by age. */
        AGES
    }
}
