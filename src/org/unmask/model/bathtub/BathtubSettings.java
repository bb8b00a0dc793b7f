package org.unmask.model.bathtub;

import java.util.List;
import java.util.OptionalDouble;
import org.unmask.data.history.HistorySettings;
import org.unmask.inference.Algorithm;
import org.unmask.kind.fit.FitSettings;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;

/** The settings of Bathtub EM. A change point of a phase that the model does not have is ignored. */
public record BathtubSettings(
        HistorySettings history,
        IntensityForm model,
        Algorithm method,
        ChangePoints changePoints,
        Guard guard,
        Mission mission,
        FitSettings fit) {

    public static final Setting<Boolean> KNOWN_CHANGE_POINTS = Setting.of(
                    "--known-change-points", "Known change points", "For bathtub: tell the fit the true change points.")
            .onOff();

    public static final BathtubSettings DEFAULTS = new BathtubSettings(
            HistorySettings.DEFAULTS,
            IntensityForm.BATHTUB,
            Algorithm.EM,
            ChangePoints.SEARCHED,
            Guard.DEFAULTS,
            Mission.DEFAULTS,
            FitSettings.DEFAULTS);

    /**
     * The change points that are known. One that is empty is searched for.
     *
     * @param gamma0 the age at which early failures end
     * @param gamma1 the age at which wear-out begins
     */
    public record ChangePoints(OptionalDouble gamma0, OptionalDouble gamma1) {
        public static final ChangePoints SEARCHED = new ChangePoints(OptionalDouble.empty(), OptionalDouble.empty());

        public ChangePoints {
            gamma0.ifPresent(age -> Require.nonNegative(age, "the end of early failures (--gamma0)"));
            gamma1.ifPresent(age -> Require.nonNegative(age, "the start of wear-out (--gamma1)"));
            if (gamma0.isPresent() && gamma1.isPresent() && gamma0.getAsDouble() > gamma1.getAsDouble()) {
                throw new InputException(
                        "Early failures cannot end (--gamma0) at %s, after wear-out begins (--gamma1) at %s."
                                .formatted(Text.exact(gamma0.getAsDouble()), Text.exact(gamma1.getAsDouble())),
                        "Swap the two, or leave one out to have it estimated.");
            }
        }
    }

    /**
     * What keeps a few chance failures from being taken for a phase.
     *
     * @param minPhaseFailures how many distinct failure ages a phase must hold if its change point is searched for
     * @param minPhaseGain how much such an early phase must raise the log-likelihood, or else be reported as absent;
     *     wear-out must raise it by half as much again
     * @param maxBeta2 the steepest wear-out
     */
    public record Guard(int minPhaseFailures, double minPhaseGain, double maxBeta2) {
        public static final Guard DEFAULTS = new Guard(3, 2, 10);

        public Guard {
            Require.between(minPhaseFailures, 2, 1_000_000, "the least failures in a phase (--min-phase-failures)");
            Require.nonNegative(minPhaseGain, "the least gain of a phase (--min-phase-gain)");
            Require.that(
                    maxBeta2 >= 2 && maxBeta2 <= 100, "the steepest wear-out (--max-beta2)", "from 2 to 100", maxBeta2);
        }
    }

    /**
     * The missions whose chance of passing without a failure is wanted.
     *
     * @param age the system's age when they start; if empty, the greatest age in the data
     * @param lengths how long they last; empty for a grid
     */
    public record Mission(OptionalDouble age, List<Double> lengths) {
        public static final Mission DEFAULTS = new Mission(OptionalDouble.empty(), List.of());

        private static final String LENGTHS = "the lengths of missions (--mission-length)";

        public Mission {
            age.ifPresent(start -> Require.nonNegative(start, "the age at the start of a mission (--mission-age)"));
            lengths.forEach(length -> Require.positive(length, LENGTHS));
            lengths = List.copyOf(lengths);
        }

        /** Reads lengths as users type them: {@code 24, 100}. */
        public static List<Double> parseLengths(String text) {
            return Require.numbers(text, LENGTHS);
        }
    }

    public BathtubSettings {
        fit.refuseBootstrap();
    }

    public BathtubSettings withModel(IntensityForm other) {
        return new BathtubSettings(history, other, method, changePoints, guard, mission, fit);
    }

    public BathtubSettings withMethod(Algorithm other) {
        return new BathtubSettings(history, model, other, changePoints, guard, mission, fit);
    }

    public BathtubSettings withGuard(Guard other) {
        return new BathtubSettings(history, model, method, changePoints, other, mission, fit);
    }

    public BathtubSettings withFit(FitSettings other) {
        return new BathtubSettings(history, model, method, changePoints, guard, mission, other);
    }
}
