package org.unmask.task.predict;

import java.util.List;
import org.unmask.kind.fit.FitSettings;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.forecast.ForecastSettings;

/**
 * The settings of Reliability Predictor. The record holds those that do not concern reading the units.
 *
 * @param seed plays a role only where it is unknown which socket a failure was in
 */
public record PredictorSettings(double horizon, double confidence, long seed) {
    public static final Setting<Double> HORIZON = Setting.of("--horizon LENGTH", "Horizon")
            .help("The time ahead for which to give the risk, in the model's unit of age.")
            .number(365, Require::positive);

    public static final List<Setting<?>> ALL =
            Setting.join(List.of(HORIZON, FitSettings.CONFIDENCE, CommonSettings.SEED), ForecastSettings.READING);

    static PredictorSettings of(Settings settings) {
        return new PredictorSettings(
                settings.get(HORIZON), settings.get(FitSettings.CONFIDENCE), settings.get(CommonSettings.SEED));
    }
}
