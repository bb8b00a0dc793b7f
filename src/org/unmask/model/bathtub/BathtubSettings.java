package org.unmask.model.bathtub;

import java.util.List;
import java.util.OptionalDouble;
import org.unmask.inference.Algorithm;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;

/** The settings of Bathtub EM. A change point of a phase that the model does not have is ignored. */
public final class BathtubSettings {
    public static final Setting<IntensityForm> MODEL = Setting.of("--model NAME", "Model")
            .help("bathtub, no-early, no-wear-out, constant or power-law.")
            .choice(IntensityForm.BATHTUB);

    public static final Setting<Boolean> FRAILTY = Setting.of("--frailty", "Systems differ at random (frailty)")
            .help("Let systems differ by a gamma factor of mean 1.")
            .onOff();

    public static final Setting<RepairEffect> REPAIR = Setting.of("--repair NAME", "Effect of a repair")
            .help("minimal; or for the power law kijima1 or kijima2, in which a repair takes away some age.")
            .choice(RepairEffect.MINIMAL);

    public static final Setting<Algorithm> METHOD =
            Setting.of("--method NAME", "Method").help("em or direct.").choice(Algorithm.EM);

    public static final Setting<OptionalDouble> GAMMA0 = Setting.of("--gamma0 AGE", "Early failures end at a known age")
            .help("When early failures end (default: estimated).")
            .called("the end of early failures")
            .optionalNumber(Require::nonNegative);

    public static final Setting<OptionalDouble> GAMMA1 = Setting.of("--gamma1 AGE", "Wear-out begins at a known age")
            .help("When wear-out begins (default: estimated).")
            .called("the start of wear-out")
            .optionalNumber(Require::nonNegative);

    public static final Setting<Integer> MIN_PHASE_FAILURES = Setting.of(
                    "--min-phase-failures N", "Least failures in a phase")
            .help("Failure ages that an estimated phase must hold.")
            .whole(3, 2, 1_000_000);

    public static final Setting<Double> MIN_PHASE_GAIN = Setting.of("--min-phase-gain GAIN", "Least gain of a phase")
            .help("Log-likelihood that an estimated phase must add; 2 to 3 times this for wear-out.")
            .number(2, Require::nonNegative);

    public static final Setting<Double> MAX_BETA2 = Setting.of("--max-beta2 SHAPE", "Steepest wear-out")
            .help("Steepest wear-out.")
            .number(10, (shape, setting) -> Require.that(shape >= 2 && shape <= 100, setting, "from 2 to 100", shape));

    public static final Setting<OptionalDouble> MISSION_AGE = Setting.of(
                    "--mission-age AGE", "Age at the start of a mission")
            .help("Age at the start of a mission (default: the greatest in the data).")
            .optionalNumber(Require::nonNegative);

    public static final Setting<List<Double>> MISSION_LENGTH = Setting.of(
                    "--mission-length TIMES", "Lengths of missions")
            .help("Lengths of missions, as in 24,100 (default: a grid).")
            .numbers(Require::positive);

    public static final Setting<Boolean> KNOWN_CHANGE_POINTS = Setting.of(
                    "--known-change-points", "Known change points")
            .help("For bathtub: tell the fit the true change points.")
            .onOff();

    static final List<Setting<?>> OF_FIT = Setting.join(
            List.of(MODEL, FRAILTY, REPAIR, METHOD, GAMMA0, GAMMA1, MIN_PHASE_FAILURES, MAX_BETA2, MIN_PHASE_GAIN),
            List.of(MISSION_AGE, MISSION_LENGTH),
            CovariateSettings.WITH_FIXED_VALUES);
    static final List<Setting<?>> OF_SELECTION =
            Setting.join(List.of(GAMMA0, GAMMA1, MIN_PHASE_FAILURES, MAX_BETA2), CovariateSettings.WITH_FIXED_VALUES);

    private BathtubSettings() {}
}
