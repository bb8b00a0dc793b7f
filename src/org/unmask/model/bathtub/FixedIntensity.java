package org.unmask.model.bathtub;

import java.util.EnumSet;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ParameterName;
import org.unmask.kind.fit.FitTables;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.IntensityAssumptions;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/** Checks the values at which a user holds the parameters of an intensity. */
final class FixedIntensity {
    private static final Set<IntensityParameter> SIZES =
            EnumSet.of(IntensityParameter.ETA1, IntensityParameter.ETA2, IntensityParameter.EARLY_FAILURES);

    private FixedIntensity() {}

    static void requireValid(IntensityAssumptions assumptions) {
        for (IntensityParameter parameter : IntensityParameter.values()) {
            assumptions.valueOf(parameter).ifPresent(value -> requireValid(parameter, value));
        }
    }

    private static void requireValid(IntensityParameter parameter, double value) {
        if (SIZES.contains(parameter)) {
            throw new InputException(
                    Text.quoted(parameter.id()) + " cannot be fixed: the size of a phase decides whether it is kept.",
                    "Fix the phase's shape or its change point instead (" + FixedValues.FIX.option() + ").");
        }
        String name = "the fixed value of " + Text.quoted(parameter.id());
        switch (parameter) {
            case BETA1 -> Require.that(value >= 0.01 && value <= 0.9999, name, "from 0.01 to 0.9999", value);
            case BETA2 -> Require.that(value >= 1 && value <= 100, name, "from 1 to 100", value);
            case AGE_KEPT -> Require.that(value >= 0 && value <= 1, name, "from 0 to 1", value);
            case GAMMA0, GAMMA1, FRAILTY_VARIANCE -> Require.nonNegative(value, name);
            default -> Require.positive(value, name);
        }
    }

    /** A change point may be given by its own setting or as a fixed value, but not differently by both. */
    static OptionalDouble changePoint(Settings settings, Setting<OptionalDouble> own, IntensityParameter parameter) {
        OptionalDouble given = settings.get(own);
        OptionalDouble fixed = settings.get(FixedValues.FIX).valueOf(FitTables.NO_COMPONENT, parameter.id());
        if (given.isPresent() && fixed.isPresent() && !given.equals(fixed)) {
            throw new InputException(
                    "%s has one value in %s and another in %s.".formatted(parameter.id(), own, FixedValues.FIX),
                    "Remove one of them.");
        }
        return given.isPresent() ? given : fixed;
    }

    static boolean isEffect(ParameterName name) {
        return name.parameter().toLowerCase(Locale.ROOT).startsWith("effect[");
    }

    static void requireAmong(FixedValues fixed, Stream<String> names) {
        fixed.requireAmong(names.map(name -> new ParameterName(FitTables.NO_COMPONENT, name))
                .toList());
    }
}
