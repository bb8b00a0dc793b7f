package org.unmask.task.claims;

import java.util.List;
import java.util.OptionalDouble;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.forecast.CountPrediction;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.task.warranty.WarrantySettings;

/** The settings of Claims Forecast that do not concern reading. */
public final class ClaimsSettings {
    public static final Setting<Integer> MONTHS = Setting.of("--months N", "Months to forecast")
            .help("Calendar months to forecast. The rest of the as-of date's month is the first.")
            .whole(12, 1, 240);
    public static final Setting<List<Double>> SHIPMENTS =
            ForecastSettings.SHIPMENTS.withHelp("Further units that enter service in each month, as in 100,120,120.");
    public static final Setting<OptionalDouble> FAILURE_COST =
            ForecastSettings.FAILURE_COST.withHelp("The cost of a claim, where the claims give none.");

    public static final List<Setting<?>> ALL = List.of(
            MONTHS,
            SHIPMENTS,
            WarrantySettings.USAGE_PER_YEAR.withHelp("The fleet's mean usage, where the claims have no readings."),
            FAILURE_COST,
            ForecastSettings.CONFIDENCE,
            ForecastSettings.SERVICE_LEVEL,
            CommonSettings.SEED);

    private ClaimsSettings() {}

    static Outlook.Request request(Settings settings) {
        int months = settings.get(MONTHS);
        List<Long> shipments =
                settings.get(SHIPMENTS).stream().map(Double::longValue).toList();
        if (shipments.size() > months) {
            throw new InputException(
                    "There are shipments (%s) for %s, but the forecast has only %s (%s)."
                            .formatted(
                                    SHIPMENTS.option(), Text.count(shipments.size(), "month"), months, MONTHS.option()),
                    "Give one number for each month, without thousands separators.");
        }
        var levels = new CountPrediction.Levels(
                settings.get(ForecastSettings.CONFIDENCE), settings.get(ForecastSettings.SERVICE_LEVEL));
        return new Outlook.Request(
                months,
                shipments,
                levels,
                settings.get(FAILURE_COST).orElse(Double.NaN),
                settings.get(CommonSettings.SEED));
    }
}
