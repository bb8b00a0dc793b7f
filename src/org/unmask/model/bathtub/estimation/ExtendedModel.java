package org.unmask.model.bathtub.estimation;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.unmask.inference.ParameterChecks;
import org.unmask.inference.covariate.Effects;
import org.unmask.life.Parameter;

/**
 * A bathtub or a power law for systems that are not all alike, or that a repair makes younger.
 *
 * @param ageKept 1 for a minimal repair
 */
record ExtendedModel(
        IntensityModel baseline, RepairEffect repair, double ageKept, OptionalDouble frailty, Effects effects)
        implements IntensityModel {
    ExtendedModel {
        ParameterChecks.require(Parameter.Domain.PROBABILITY, "age_kept", ageKept);
        ParameterChecks.require(Parameter.Domain.NON_NEGATIVE, "frailty_variance", frailty.orElse(0));
    }

    /** The baseline itself if nothing is added to it. */
    static IntensityModel of(
            IntensityModel baseline, RepairEffect repair, double ageKept, OptionalDouble frailty, Effects effects) {
        return repair == RepairEffect.MINIMAL && frailty.isEmpty() && effects.isEmpty()
                ? baseline
                : new ExtendedModel(baseline, repair, ageKept, frailty, effects);
    }

    @Override
    public double intensity(double age) {
        return baseline.intensity(age);
    }

    @Override
    public double expected(double age) {
        return baseline.expected(age);
    }

    @Override
    public double ageAt(double expected) {
        return baseline.ageAt(expected);
    }

    @Override
    public double rate() {
        return baseline.rate();
    }

    @Override
    public BathtubModel.Early early() {
        return baseline.early();
    }

    @Override
    public BathtubModel.WearOut wearOut() {
        return baseline.wearOut();
    }

    @Override
    public IntensityModel stretched(double factor) {
        return new ExtendedModel(baseline.stretched(factor), repair, ageKept, frailty, effects);
    }

    /** The baseline's, then the age kept unless repairs are minimal, and then the frailty's variance if any. */
    @Override
    public double[] parameters() {
        DoubleStream.Builder all = DoubleStream.builder();
        Arrays.stream(baseline.parameters()).forEach(all);
        if (repair != RepairEffect.MINIMAL) {
            all.add(ageKept);
        }
        frailty.ifPresent(all);
        return all.build().toArray();
    }

    @Override
    public IntensityModel withParameters(double[] values) {
        ParameterChecks.requireCount(parameters().length, values);
        int own = baseline.parameters().length;
        return new ExtendedModel(
                baseline.withParameters(Arrays.copyOf(values, own)),
                repair,
                repair == RepairEffect.MINIMAL ? 1 : values[own],
                frailty.isEmpty() ? frailty : OptionalDouble.of(values[values.length - 1]),
                effects);
    }
}
